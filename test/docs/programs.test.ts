// The code in the docs and in examples/ is compiled against the built package and run.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import jestConfig from '../../jest.config.js';
import { blocks, compileAsNewProject, examples, pages, read, writePrograms } from '../support/docs.js';
import { node, ROOT, TSC } from '../support/run.js';

const FOLDER = `${ROOT}.tmp/docs/`;

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  writePrograms(FOLDER);
});

const tsx = (path: string) => node(['--import', 'tsx', path], FOLDER);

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

test.each([
  ...blocks.filter(({ runner }) => !runner).map(({ file }) => `.tmp/docs/${file}`),
  ...examples.filter((path) => !/(cars|tour|test)\.ts$/.test(path)),
])('%s prints what its comments say', async (path) => {
  const expected = Array.from(read(path).matchAll(/\/\/ => (.*)/g), ([, line]) => line);
  expect(
    (await tsx(ROOT + path))
      .trimEnd()
      .split('\n')
      .map((line) => line.trimEnd()),
  ).toEqual(expected);
});

test.each([
  ['vitest', 'vitest/vitest.mjs', 'run --config vitest.config.js --reporter json'],
  ['jest', 'jest/bin/jest.js', '--config jest.config.js --json'],
])('the code blocks for %s pass under it', async (runner, program, flags) => {
  const configs: Record<string, object> = {
    vitest: { test: { include: ['*.vitest.ts'] } },
    jest: { rootDir: ROOT, roots: [FOLDER], testMatch: ['**/*.jest.ts'], transform: jestConfig.transform },
  };
  writeFileSync(`${FOLDER}${runner}.config.js`, `export default ${JSON.stringify(configs[runner])}`);
  const report = JSON.parse(await node([`${ROOT}node_modules/${program}`, ...flags.split(' ')], FOLDER));
  expect(report.numPassedTests).toBe(
    blocks.filter((block) => block.hasTest && block.runner === runner).length,
  );
});

test('the tour', async () => {
  expect(await tsx(`${ROOT}examples/tour.ts`)).toMatchInlineSnapshot(`
    "Finders, typed from the rows
      find_by_name('saab 99e').Horsepower                            95
      count_by_origin_and_cylinders('Japan', 4)                      69
      findTop2ByOriginOrderByMilesPerGallonDesc('Japan')             [ 'mazda glc', 'honda civic 1500 gl' ]
      search({ name_containing: 'ford', cylinders_gte: 6 }).length   35
      NoMethodError: finders has no method "find_by_orign". Did you mean "find_by_origin"?
    A regex rule of your own, and a second layer that calls next
      garage.find_by_Name('Saab 99E')                                undefined
      forgiving.find_by_Name('Saab 99E').Origin                      Europe
      'find_by_Origin' in forgiving                                  true
      'find_by_Colour' in forgiving                                  false
    x_with_depth, for every method x
      Europe
        4 cylinders: 66
        6 cylinders: 4
    "
  `);
});

test.each(pages)('the links in %s lead somewhere in the installed package', (page) => {
  const anchorsOf = (path: string) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(read(page).matchAll(/\]\(([^)#\s]*)(?:#([^)]*))?\)/g)).filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      const isPacked = /^(README\.md$|LICENSE$|docs\b)/.test(path);
      return !isPacked || !existsSync(ROOT + path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
