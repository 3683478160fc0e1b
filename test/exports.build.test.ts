import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { read, ROOT } from './support/run.js';

// Jest's entry cannot be loaded without it. test/package runs that entry under the real Jest.
vi.mock('@jest/globals', () => ({ jest: vi }));

// Every name here is kept for good.
const MOCK_TYPES = 'ChainMockProxy DeepMockProxy MockCall MockOptions MockProxy Spy Stubbing';
const READY_MADE = 'mock mockDeep mockFn spy mockClear mockReset callsOf any captor';
// What vitest-mock-extended and jest-mock-extended both export.
const EXTENDED = `mock mockDeep mockFn mockClear mockReset stub calledWithFn Matcher CaptorMatcher captor matches isA
  any anyArray anyBoolean anyFunction anyMap anyNumber anyObject anySet anyString anySymbol
  arrayIncludes mapHas setHas objectContainsKey objectContainsValue notEmpty notNull notUndefined`;
const EXTENDED_TYPES =
  'CalledWithMock DeepMockProxy GlobalConfig MatcherCreator MatcherFn MatcherLike MatchersOrLiterals MockProxy';
const EXPORTS = {
  index: [
    'dynamic rule attribute around suffix prefix hide template typed mixin patch respondsTo send explain unwrap NoMethodError deep chain forward ghostsOf',
    'Call Chained Deep Dynamic DynamicOptions Explanation Handler Layered Match Mixed Patch Pattern Recovered Rule RuleOptions Unwrapped',
  ],
  wrappers: [
    'trackDepth depth nesting memoize rescue trace refine',
    'MemoizeOptions RescueOptions TraceEvent TrackedCall',
  ],
  finders: [
    'finders finderRule checkSource RecordNotFoundError TooManyRecordsError',
    'AsyncSource Condition FinderMethods FinderOptions Finders Order Query Source Value',
  ],
  kysely: ['kyselySource columnsOf', ''],
  mock: ['mocker', `Mocker MakeMock MakeDeepMock ${MOCK_TYPES}`],
  vitest: [READY_MADE, MOCK_TYPES],
  jest: [READY_MADE, MOCK_TYPES],
  drizzle: ['drizzleSource', ''],
  mongodb: ['mongoSource', ''],
  'vitest/extended': [
    `${EXTENDED} VitestMockExtended isMockObject mocked mockedFn`,
    `${EXTENDED_TYPES} MockOpts`,
  ],
  'jest/extended': [`${EXTENDED} JestMockExtended`, EXTENDED_TYPES],
};
const sorted = (names: string) => names.split(/\s+/).filter(Boolean).sort();

test('the entry points are these', () => {
  const { exports } = JSON.parse(read('package.json'));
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
    const built = `${ROOT}dist/${entry.replace('/', '-')}`;
    expect(Object.keys(await import(`${built}.js`)).sort()).toEqual(sorted(values));

    const file = `${built}.d.ts`;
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
