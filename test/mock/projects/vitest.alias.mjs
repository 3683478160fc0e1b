import { fileURLToPath } from 'node:url';

export default {
  test: {
    include: ['old.vitest.mjs'],
    alias: { 'vitest-mock-extended': fileURLToPath(new URL('mocks.vitest.mjs', import.meta.url)) },
  },
};
