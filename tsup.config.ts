import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    wrappers: 'src/wrappers/index.ts',
    finders: 'src/finders/index.ts',
    kysely: 'src/kysely/index.ts',
    mock: 'src/mock/index.ts',
    vitest: 'src/vitest/index.ts',
    jest: 'src/jest/index.ts',
    drizzle: 'src/drizzle/index.ts',
    mongodb: 'src/mongodb/index.ts',
    'vitest-extended': 'src/vitest/extended/index.ts',
    'jest-extended': 'src/jest/extended/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  // The Jest entry's declarations refer to it.
  external: ['ghost-methods/mock'],
  clean: true,
  // Entry points share one copy of the core, so there is one NoMethodError class in each format.
  splitting: true,
  // Has Rollup write the CommonJS files. The default converter turns each `?.` and `??` into calls of a helper.
  treeshake: true,
});
