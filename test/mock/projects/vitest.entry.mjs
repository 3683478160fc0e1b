export default {
  test: {
    include: ['alias.vitest.mjs', 'plain.vitest.mjs'],
    alias: { 'vitest-mock-extended': 'ghost-methods/vitest/extended' },
  },
};
