// The code in the docs, in doc comments and in examples/ is compiled against the built package and run.
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import jestConfig from '../../jest.config.js';
import { blocks, compileAsNewProject, examples, exampleTags, writePrograms } from '../support/docs.js';
import { node, read, ROOT, TSC } from '../support/run.js';

const FOLDER = `${ROOT}.tmp/docs/`;
// As deep in the checkout as the examples, which find their data by a relative path.
const OUTPUT = `${ROOT}.tmp/`;

const programs = [
  ...blocks.filter(({ runner }) => !runner).map(({ file }) => `.tmp/docs/${file}`),
  ...examples.filter((path) => !/(cars|tour|test)\.ts$/.test(path)),
];

beforeAll(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  writePrograms(FOLDER);
  await build({
    entryPoints: programs.map((path) => ROOT + path),
    outdir: OUTPUT,
    entryNames: 'program-[name]',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Without the checkout's `paths`, which lead to the source.
    tsconfigRaw: {},
  });
});

/** Runs a program in a thread, which gives it globals and modules of its own. */
async function printedBy(path: string) {
  const worker = new Worker(`${OUTPUT}program-${basename(path, '.ts')}.js`, { stdout: true, execArgv: [] });
  const [printed, [exitCode]] = await Promise.all([text(worker.stdout), once(worker, 'exit')]);
  expect(exitCode).toBe(0);
  return printed.replace(/ +$/gm, '').trimEnd();
}

test('each @example has a ts block', () => {
  const bare = exampleTags.filter(({ texts }) => texts.some((markdown) => !/^```ts$/m.test(markdown)));
  expect(bare.map(({ path }) => path)).toEqual([]);
});

test('each function of the main entry has an @example', async () => {
  const functions = Object.keys(await import('ghost-methods')).filter((name) => /^[a-z]/.test(name));
  const sources = exampleTags.map(({ path }) => read(path)).join('\n');
  const hasExample = (name: string) =>
    new RegExp(`\\* \`\`\`\\n \\*/\\n(//.*\\n)?export function ${name}\\b`).test(sources);
  expect(functions.filter((name) => !hasExample(name))).toEqual([]);
});

test('the code blocks and the examples compile under the tsconfig that tsc --init writes', async () => {
  expect(await compileAsNewProject(TSC, FOLDER)).toBe('');
});

test('no code block has a cast, an any or a !', () => {
  const escapesIn = (code: ts.Node): string[] => {
    const isCast = ts.isAssertionExpression(code) && !ts.isConstTypeReference(code.type);
    const escapes = isCast || ts.isNonNullExpression(code) || code.kind === ts.SyntaxKind.AnyKeyword;
    return escapes ? [code.getText()] : code.getChildren().flatMap(escapesIn);
  };
  const found = blocks.flatMap(({ file, code }) =>
    escapesIn(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true)).map(
      (text) => `${file}: ${text}`,
    ),
  );
  expect(found).toEqual([]);
});

test.concurrent.each(programs)('%s prints what its comments say', async (path) => {
  const expected = Array.from(read(path).matchAll(/\/\/ => (.*)/g), ([, line]) => line);
  expect(await printedBy(path)).toBe(expected.join('\n'));
});

test.each([
  ['vitest', 'vitest/vitest.mjs', 'run --config vitest.config.js --pool threads --reporter json'],
  ['jest', 'jest/bin/jest.js', '--config jest.config.js --json'],
])('the code blocks for %s pass under it', async (runner, program, flags) => {
  const configs: Record<string, object> = {
    vitest: { test: { include: ['*.vitest.ts'] } },
    jest: { rootDir: ROOT, roots: [FOLDER], testMatch: ['**/*.jest.ts'], transform: jestConfig.transform },
  };
  writeFileSync(`${FOLDER}${runner}.config.js`, `export default ${JSON.stringify(configs[runner])}`);
  const report = JSON.parse(await node([`${ROOT}node_modules/${program}`, ...flags.split(' ')], FOLDER));
  const passed = report.testResults.filter(({ status }: { status: string }) => status === 'passed');
  expect(passed).toHaveLength(blocks.filter((block) => block.hasTest && block.runner === runner).length);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});

test('the tour', async () => {
  expect(await node(['--import', 'tsx', `${ROOT}examples/tour.ts`], FOLDER)).toMatchInlineSnapshot(`
    "One rule, for a method of each origin
      ghostsOf(garage)                                               [ 'countFromEurope', 'countFromJapan' ]
      garage.countFromJapan()                                        79
      'countFromMars' in garage                                      false
    Finders, typed from the rows
      find_by_name('saab 99e').Horsepower                            95
      count_by_origin_and_cylinders('Japan', 4)                      69
      findTop2ByOriginOrderByMilesPerGallonDesc('Japan')             [ 'mazda glc', 'honda civic 1500 gl' ]
      search({ name_containing: 'ford', cylinders_gte: 6 }).length   35
      NoMethodError: finders has no method "find_by_orign". Did you mean "find_by_origin"?
    x_with_depth, for every method x
      Europe
        4 cylinders: 66
        6 cylinders: 4
    A nested client, traced at every depth, with a mock for its network
      call catalog.cars.list
      return catalog.cars.list
      (await client.catalog.cars.list('Japan')).length               79
    "
  `);
});
