import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

// A test's folder or name says what it needs. The first project that matches takes it.
const PROJECTS = {
  releases: ['test/releases/**/*.test.ts'],
  docs: ['test/docs/**/*.test.ts', 'examples/*.test.ts'],
  build: ['test/**/*.build.test.ts'],
  types: ['test/**/types/**/*.test.ts', 'test/**/{types,*.types}.test.ts'],
  databases: ['test/{sql,kysely,drizzle,mongodb}/**/*.test.ts', 'test/**/*.db.test.ts'],
  unit: ['test/**/*.test.ts'],
};

// These have a configuration of their own, or are Jest's.
const ELSEWHERE = ['test/{package,ecosystem}/**', 'test/**/{jest,*.jest}.test.ts'];

const alias = [
  { find: /^ghost-methods$/, replacement: `${source}/index.ts` },
  { find: /^ghost-methods\/([\w/]+)$/, replacement: `${source}/$1/index.ts` },
];

export default defineConfig({
  test: {
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: '100%',
    projects: Object.entries(PROJECTS).map(([name, include], index) => {
      const taken = Object.values(PROJECTS).slice(0, index).flat();
      const exclude = [...configDefaults.exclude, ...ELSEWHERE, ...taken];
      return {
        resolve: { alias },
        test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 120_000 },
      };
    }),
    coverage: { include: ['src/**/*.ts'], reporter: [['text', { skipFull: true, maxCols: 160 }], 'html'] },
  },
});
