// The mocks under each runner that they claim, installed outside the checkout. These tests need the npm registry.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, ROOT, run, TSC } from '../support/run.js';
import { bin, install, newProject, tarball } from './project.js';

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
  };
}

const LODASH = 'lodash@4.18.1';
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
  const packages = [`vitest@${version}`, LODASH, ...engine];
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

  test('an alias moves a suite without editing it', async () => {
    expectAllPassed(await vitest('--config', 'vitest.alias.mjs'), 3);
  });

  test('its types hold', async () => {
    expect(await compile(['vitest-types.mts'], { types: [] })).toBe('');
    expect(await compile(['vitest-types.mts'], { types: [], ...AS_TSC_INIT })).toBe('');
  });

  test('a recursive filter type compiles without strictNullChecks', async () => {
    expect(await compile(['filter-types.mts'], { types: [], strictNullChecks: false })).toBe('');
  });
});

describe.each([
  ['29.7.0', '29.5.14'],
  ['30.5.2', '30.0.0'],
])('Jest %s', (version, types) => {
  const packages = [`jest@${version}`, `@types/jest@${types}`, LODASH];
  const { folder, bin, bundle, compile } = project(`jest-${version}`, packages);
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

  test('an alias moves a suite without editing it', async () => {
    expectAllPassed(await jest([], '--config', 'jest.alias.cjs'), 3);
  });

  test('its types hold under @types/jest, from CommonJS and from ESM', async () => {
    cpSync(join(folder, 'jest-types.ts'), join(folder, 'jest-types.mts'));
    for (const file of ['jest-types.ts', 'jest-types.mts']) {
      expect(await compile([file], { types: ['jest'] })).toBe('');
      expect(await compile([file], { types: ['jest'], ...AS_TSC_INIT })).toBe('');
    }
  });
});

describe('the suite that the aliases move', () => {
  const packages = ['vitest@4.1.12', 'vitest-mock-extended@6.0.1', 'jest@30.5.2', 'jest-mock-extended@4.0.2'];
  const { folder, bin } = project('originals', packages);

  test('passes with the packages that it was written for', async () => {
    writeFileSync(
      join(folder, 'vitest.config.mjs'),
      "export default { test: { include: ['old.vitest.mjs'] } };",
    );
    expectAllPassed(await node([bin('vitest'), 'run', '--reporter=json'], folder), 3);
    expectAllPassed(await node([bin('jest'), '--json', '--testMatch=**/old.jest.cjs'], folder), 3);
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
