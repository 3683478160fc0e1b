import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^ghost-methods$/, replacement: `${source}/index.ts` },
      { find: /^ghost-methods\/([\w/]+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ['{test,examples}/**/*.test.ts'],
    exclude: ['test/package/**', 'test/ecosystem/**', 'test/**/jest.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
