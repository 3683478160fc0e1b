import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { ROOT } from './support/run.js';

// Jest's entry cannot be loaded without it. test/package runs that entry under the real Jest.
vi.mock('@jest/globals', () => ({ jest: vi }));

// Every name here is kept for good.
const MOCK_TYPES = 'ChainMockProxy DeepMockProxy MockCall MockOptions MockProxy Spy Stubbing';
const READY_MADE = 'mock mockDeep mockFn spy mockClear mockReset callsOf any captor';
const EXPORTS = {
  index: [
    'dynamic rule attribute around suffix prefix hide template typed mixin patch respondsTo send explain unwrap NoMethodError',
    'Call Dynamic DynamicOptions Explanation Handler Layered Match Mixed Patch Pattern Recovered Rule RuleOptions Unwrapped',
  ],
  wrappers: [
    'trackDepth depth nesting memoize rescue trace refine',
    'MemoizeOptions RescueOptions TraceEvent TrackedCall',
  ],
  finders: [
    'finders finderRule RecordNotFoundError TooManyRecordsError',
    'AsyncSource Condition FinderMethods FinderOptions Finders Order Query Source Value',
  ],
  kysely: ['kyselySource columnsOf', ''],
  mock: ['mocker', `Mocker ${MOCK_TYPES}`],
  vitest: [READY_MADE, MOCK_TYPES],
  jest: [READY_MADE, MOCK_TYPES],
};
const sorted = (names: string) => names.split(' ').filter(Boolean).sort();

test('the entry points are these', () => {
  const { exports } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  expect(Object.keys(exports)).toEqual([
    '.',
    ...Object.keys(EXPORTS)
      .slice(1)
      .map((name) => `./${name}`),
    './package.json',
  ]);
});

test.each(Object.entries(EXPORTS))(
  '%s exports these values and types, each with a doc comment',
  async (entry, [values, types]) => {
    expect(Object.keys(await import(`${ROOT}dist/${entry}.js`)).sort()).toEqual(sorted(values));

    const file = `${ROOT}dist/${entry}.d.ts`;
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
    const checker = program.getTypeChecker();
    const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
    expect(declared.map(({ name }) => name).sort()).toEqual(sorted(`${values} ${types}`));
    const bare = declared.filter(
      (symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length,
    );
    expect(bare.map(({ name }) => name)).toEqual([]);
  },
);
