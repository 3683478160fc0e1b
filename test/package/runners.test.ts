// The mocks under each runner that they claim, installed outside the checkout. These tests need the npm registry.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, ROOT, run, TSC } from '../support/run.js';
import { bin, install, locked, newProject, tarball } from './project.js';

/** A project with the package, some others, and the files of test/mock/projects. */
function project(name: string, packages: string[]) {
  const folder = newProject('commonjs', name);
  beforeAll(async () => {
    cpSync(`${ROOT}test/mock/projects`, folder, { recursive: true });
    await install(folder, tarball, ...packages);
  });
  return {
    folder,
    bin: (program: string) => bin(folder, program),
    /** Puts one of the entries of the shared suites there, as one file that imports the installed packages. */
    bundle: (entry: string, file: string) =>
      build({
        entryPoints: [`${ROOT}test/${entry}`],
        outfile: join(folder, file),
        format: file.endsWith('.cjs') ? 'cjs' : 'esm',
        platform: 'node',
        bundle: true,
        packages: 'external',
        tsconfigRaw: {},
      }),
    async compile(files: string[], options: object) {
      const compilerOptions = {
        strict: true,
        module: 'nodenext',
        skipLibCheck: true,
        declaration: true,
        outDir: 'out',
        ...options,
      };
      writeFileSync(join(folder, 'check.json'), JSON.stringify({ compilerOptions, files }));
      return node([TSC, '-p', 'check.json'], folder);
    },
    /** Runs some files under Jest with ts-jest. With `isAliased`, it is set up as docs/moving-mocks.md says. */
    tsJest(files: string[], isAliased: boolean) {
      const paths = isAliased ? { 'jest-mock-extended': [JEST_ENTRY] } : {};
      const compilerOptions = {
        strict: true,
        module: 'commonjs',
        target: 'es2022',
        esModuleInterop: true,
        skipLibCheck: true,
        paths,
      };
      writeFileSync(
        join(folder, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, files: files.filter((file) => file.endsWith('.ts')) }),
      );
      const config = {
        preset: 'ts-jest',
        testMatch: files.map((file) => `<rootDir>/${file}`),
        moduleNameMapper: isAliased ? { '^jest-mock-extended$': 'ghost-methods/jest/extended' } : {},
      };
      return node([bin(folder, 'jest'), '--json', '--runInBand', '--config', JSON.stringify(config)], folder);
    },
  };
}

const LODASH = 'lodash@4.18.1';
const TS_ESSENTIALS = locked('ts-essentials');
const TS_JEST = ['ts-jest@29.4.15', locked('typescript'), locked('@types/node'), TS_ESSENTIALS];
const VITEST_ENTRY = './node_modules/ghost-methods/dist/vitest-extended.d.ts';
const JEST_ENTRY = './node_modules/ghost-methods/dist/jest-extended.d.cts';
const ALIAS_TESTS = 10;
const SHARED_TESTS = 230;
const AS_TSC_INIT = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

function expectAllPassed(json: string, atLeast: number) {
  const { numPassedTests, numTotalTests } = JSON.parse(json);
  expect(numPassedTests).toBe(numTotalTests);
  expect(numPassedTests).toBeGreaterThanOrEqual(atLeast);
}

describe.each([
  ['3.2.4', []],
  ['4.1.12', []],
  ['5.1.2', ['node@24']],
])('Vitest %s', (version, engine) => {
  const packages = [`vitest@${version}`, LODASH, TS_ESSENTIALS, ...engine];
  const { folder, bin, bundle, compile } = project(`vitest-${version}`, packages);
  async function vitest(...args: string[]) {
    const flags = ['--reporter=json', '--outputFile=report.json', ...args];
    await run(engine.length ? bin('node') : process.execPath, [bin('vitest'), 'run', ...flags], folder);
    return readFileSync(join(folder, 'report.json'), 'utf8');
  }

  test('passes the shared suites', async () => {
    await bundle('vitest/vitest.test.ts', 'shared.test.mjs');
    expectAllPassed(await vitest('shared.test.mjs', '--update'), SHARED_TESTS);
  });

  test("an alias to a module of the user's moves a suite without editing it", async () => {
    expectAllPassed(await vitest('--config', 'vitest.alias.mjs'), 3);
  });

  test('an alias to the extended entry moves a suite without editing it', async () => {
    expectAllPassed(await vitest('--config', 'vitest.entry.mjs'), ALIAS_TESTS + 3);
  });

  test("the extended entry's types hold", async () => {
    const options = { types: [], paths: { 'mock-extended': [VITEST_ENTRY] } };
    cpSync(join(folder, 'alias-types.ts'), join(folder, 'alias-types.mts'));
    expect(await compile(['alias-types.mts'], { ...options, ...AS_TSC_INIT })).toBe('');
    expect(await compile(['alias-filter-types.mts'], { ...options, strictNullChecks: false })).toBe('');
  });

  test('its types hold', async () => {
    expect(await compile(['vitest-types.mts'], { types: [] })).toBe('');
    expect(await compile(['vitest-types.mts'], { types: [], ...AS_TSC_INIT })).toBe('');
  });

  test('a recursive filter type compiles without strictNullChecks', async () => {
    expect(await compile(['filter-types.mts'], { types: [], strictNullChecks: false })).toBe('');
  });
});

describe('Vitest 2', () => {
  const { folder, bin } = project('vitest-2', ['vitest@2.1.9']);

  test('keeps options through a reset, and takes the alias', async () => {
    const report = await node(
      [bin('vitest'), 'run', '--reporter=json', '--config', 'vitest.entry.mjs'],
      folder,
    );
    expectAllPassed(report, ALIAS_TESTS + 3);
  });
});

describe.each([
  ['29.7.0', '29.5.14'],
  ['30.5.2', '30.0.0'],
])('Jest %s', (version, types) => {
  const packages = [`jest@${version}`, `@types/jest@${types}`, LODASH, ...TS_JEST];
  const { folder, bin, bundle, compile, tsJest } = project(`jest-${version}`, packages);
  const jest = (flags: string[], ...args: string[]) =>
    node([...flags, bin('jest'), '--json', ...args], folder);

  test.each([
    ['shared.test.cjs', []],
    ['shared.test.mjs', ['--experimental-vm-modules']],
  ])('passes the shared suites as %s', async (file, flags) => {
    await bundle('jest/jest.test.ts', file);
    const config = JSON.stringify({ testMatch: [`**/${file}`], transform: {} });
    expectAllPassed(await jest(flags, '--config', config, '--updateSnapshot'), SHARED_TESTS);
  });

  test("an alias to a module of the user's moves a suite without editing it", async () => {
    expectAllPassed(await jest([], '--config', 'jest.alias.cjs'), 3);
  });

  test('an alias to the extended entry moves a suite without editing it, under ts-jest', async () => {
    const files = ['alias.jest.cjs', 'alias.jest.ts', 'plain.jest.ts'];
    expectAllPassed(await tsJest(files, true), ALIAS_TESTS + 6);
  });

  test("the extended entry's types hold", async () => {
    const options = { types: [], paths: { 'mock-extended': [JEST_ENTRY] } };
    expect(await compile(['alias-types.ts'], { ...options, ...AS_TSC_INIT })).toBe('');
    expect(await compile(['alias-filter-types.mts'], { ...options, strictNullChecks: false })).toBe('');
  });

  test('its types hold under @types/jest, from CommonJS and from ESM', async () => {
    cpSync(join(folder, 'jest-types.ts'), join(folder, 'jest-types.mts'));
    for (const file of ['jest-types.ts', 'jest-types.mts']) {
      expect(await compile([file], { types: ['jest'] })).toBe('');
      expect(await compile([file], { types: ['jest'], ...AS_TSC_INIT })).toBe('');
    }
  });
});

describe('the suites that the aliases move', () => {
  const originals = ['vitest', 'vitest-mock-extended', 'jest', 'jest-mock-extended'].map(locked);
  const { folder, bin, compile, tsJest } = project('originals', [
    ...originals,
    '@types/jest@30.0.0',
    ...TS_JEST,
  ]);

  test('pass with the packages that they were written for', async () => {
    writeFileSync(
      join(folder, 'vitest.config.mjs'),
      "export default { test: { include: ['alias.vitest.mjs'] } };",
    );
    expectAllPassed(await node([bin('vitest'), 'run', '--reporter=json'], folder), ALIAS_TESTS);
    expectAllPassed(await tsJest(['alias.jest.cjs', 'alias.jest.ts'], false), ALIAS_TESTS + 4);
  });

  test.each(['vitest-mock-extended/lib/esm', 'jest-mock-extended/lib'])('compile with %s', async (lib) => {
    const paths = { 'mock-extended': [`./node_modules/${lib}/index.d.ts`] };
    expect(await compile(['alias-types.ts'], { types: [], paths, ...AS_TSC_INIT })).toBe('');
  });
});

describe('other runners', () => {
  const packages = ['bun@1.5.0', 'sinon@21.0.0', 'jest-mock@30.5.2', LODASH];
  const { folder, bin, bundle } = project('others', packages);

  // Each of these fails under Bun, for the reason above it.
  const BUN_DIFFERS = [
    // Its `resetAllMocks` also drops what lies beneath a spy, as the docs say.
    'a reset forgets stubs too, and keeps strictness and values (1)',
    'rules answer by pattern, at every depth, and a stub for one name still wins',
    'calls through until stubbed, and again after a reset',
    // It words a message differently.
    "a strict mock's error shows its name, the call and the stubs",
    'has the keys of its target, however it is used',
    'work with the call matchers',
    // Its `spyOn` goes past a Proxy, whose `receiver: 'target'` then binds the spy.
    'around on a method run on the target can be spied on and restored',
  ];

  test('Bun passes the shared suites, but for its known differences', async () => {
    await bundle('mock/bun.ts', 'shared.test.mjs');
    const flags = ['--update-snapshots', '--reporter=junit', '--reporter-outfile=report.xml'];
    await expect(run(bin('bun'), ['test', './shared.test.mjs', ...flags], folder)).rejects.toThrow();
    const report = readFileSync(join(folder, 'report.xml'), 'utf8').replaceAll('&apos;', "'");
    const failed = Array.from(
      report.matchAll(/<testcase name="([^"]*)"[^>]*>\s*<failure/g),
      ([, name]) => name,
    );
    expect(new Set(failed)).toEqual(new Set(BUN_DIFFERS));
    expect(report.match(/<testcase /g)!.length).toBeGreaterThanOrEqual(SHARED_TESTS);
  });

  test("sinon's and node:test's factories are refused at once, and jest-mock's works beside them", async () => {
    expect(await node(['--test-reporter=tap', 'node-test.mjs'], folder)).toMatch(/# pass 8\n# fail 0/);
  });
});
