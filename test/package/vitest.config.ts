import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Each file packs the package, which rebuilds dist under the others.
  test: {
    include: ['test/package/*.test.ts'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
