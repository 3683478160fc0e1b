// Does the same random things to a mock of the real package and to one of ours, and compares all that shows.
import fc from 'fast-check';
import type { Runner } from '../suites/runner.js';

type Library = Record<string, any>;

// The real packages leave these on nested values as they clear them.
const LITTER = ['_isMockObject', '_isMockFunction', 'mockClear', 'mockReset'];
const TOKEN = { id: 1 };

class Point {
  x = 1;
  norm() {
    return 'real';
  }
}

const oneOf = <Item>(items: Item[]) => fc.constantFrom(...items);
const namesIn = (table: object) => oneOf(Object.keys(table));

/** Shows a value without reading a name that a mock would answer. */
function shown(value: any): unknown {
  if (Object(value) !== value) return value;
  if (typeof value !== 'function') return Array.isArray(value) ? 'array' : 'object';
  return Object.hasOwn(value, 'mock')
    ? { calls: value.mock.calls.map((args: any) => args.map(shown)) }
    : 'function';
}

export function comparisonSuite(
  { describe, test, expect, tools }: Omit<Runner, 'mocks'>,
  real: Library,
  ours: Library,
) {
  const values = (library: Library) => ({
    text: 'a',
    none: undefined,
    plain: () => 'plain',
    given: tools.fn(() => 'given'),
    nested: { text: 'b', given: tools.fn(), nested: {} },
    list: [{ text: 'c' }],
    point: new Point(),
    inner: library.mock({ text: 'd' }),
  });
  const fallbackMockImplementation = (first: unknown) => `fallback ${typeof first}`;
  const MAKERS: Record<string, (library: Library) => unknown> = {
    'mock()': ({ mock }) => mock(),
    'mock(values)': (library) => library.mock(values(library)),
    'mock(instance)': ({ mock }) => mock(new Point()),
    'mock(class)': ({ mock }) => mock(class extends Point {}),
    'mock(mock)': (library) => library.mock(library.mockDeep(values(library))),
    'mock with a fallback': (library) => library.mock(values(library), { fallbackMockImplementation }),
    'mock with deep': (library) => library.mock(values(library), { deep: true }),
    'mockDeep()': ({ mockDeep }) => mockDeep(),
    'mockDeep(values)': (library) => library.mockDeep(values(library)),
    'mockDeep with a fallback': (library) =>
      library.mockDeep({ fallbackMockImplementation }, values(library)),
    'single spies': ({ mock, mockFn, calledWithFn }) =>
      mock({ a: mockFn(), b: calledWithFn({ fallbackMockImplementation }) }),
    'stub()': ({ stub }) => stub(),
  };

  const ARGUMENTS: Record<string, () => unknown> = {
    one: () => 1,
    text: () => 'a',
    undefined: () => undefined,
    null: () => null,
    NaN: () => NaN,
    token: () => TOKEN,
    lookAlike: () => ({ id: 1 }),
    padded: () => ({ id: 1, note: undefined }),
    list: () => [1],
    point: () => new Point(),
    date: () => new Date(1),
    laterDate: () => new Date(2),
    regex: () => /a/,
  };
  const MATCHERS: Record<string, (library: Library, captor: unknown) => unknown> = {
    any: ({ any }) => any(),
    anyNumber: ({ anyNumber }) => anyNumber(),
    anyObject: ({ anyObject }) => anyObject(),
    captor: (_, captor) => captor,
    runners: () => expect.objectContaining({ id: 1 }),
    buried: () => ({ id: expect.any(Number) }),
  };

  interface Step {
    act: string;
    path: PropertyKey[];
    key: PropertyKey;
    args: string[];
    expected: string[];
    answer: string;
  }
  interface Scene {
    library: Library;
    captor: unknown;
    holder: any;
    step: Step;
    label: string;
  }
  const given = ({ step }: Scene) => step.args.map((name) => ARGUMENTS[name]());
  const member = ({ holder, step }: Scene) => holder[step.key];
  const answer = (spy: any, { step, label }: Scene) => void spy[step.answer](label);
  const call = (scene: Scene) => scene.holder[scene.step.key](...given(scene));
  function stub(scene: Scene) {
    const { library, captor, step } = scene;
    const expected = step.expected.map((name) => (ARGUMENTS[name] ?? MATCHERS[name])(library, captor));
    answer(member(scene).calledWith(...expected), scene);
  }
  const ACTS: Record<string, (scene: Scene) => unknown> = {
    read: member,
    assign: (scene) => void (scene.holder[scene.step.key] = given(scene)[0]),
    assignSpy: ({ holder, step }) => void (holder[step.key] = tools.fn(() => 'assigned')),
    delete: ({ holder, step }) => delete holder[step.key],
    in: ({ holder, step }) => step.key in holder,
    keys: ({ holder }) =>
      Reflect.ownKeys(holder)
        .filter((key: any) => !LITTER.includes(key))
        .map(String)
        .join(),
    default: (scene) => answer(member(scene), scene),
    stub,
    call,
    stubAndCall: (scene) => (stub(scene), call(scene)),
    clear: ({ library, holder }) => void library.mockClear(holder),
    reset: ({ library, holder }) => void library.mockReset(holder),
    resetMember: (scene) => void scene.library.mockReset(member(scene)),
    resetSpy: (scene) => void member(scene).mockReset(),
  };

  const often = <Item>(usual: Item[], rare: Item[]) =>
    fc.oneof({ arbitrary: oneOf(usual), weight: 2 }, oneOf(rare));
  const key = often<PropertyKey>(
    ['a'],
    [
      'b',
      'text',
      'none',
      'plain',
      'given',
      'norm',
      '0',
      '5',
      'calls',
      'then',
      'toJSON',
      '__esModule',
      'nodeType',
      Symbol.iterator,
      Symbol.asyncIterator,
    ],
  );
  const paths = [
    ['nested'],
    ['nested', 'nested'],
    ['list'],
    ['list', '0'],
    ['point'],
    ['inner'],
    ['b'],
    ['b', 'a'],
  ];
  const steps = fc.array(
    fc.record<Step>({
      act: often(['call', 'stub', 'stubAndCall', 'default', 'read', 'keys'], Object.keys(ACTS)),
      path: fc.oneof(fc.constant([]), oneOf(paths)),
      key,
      args: fc.array(namesIn(ARGUMENTS), { maxLength: 2 }),
      expected: fc.array(namesIn({ ...ARGUMENTS, ...MATCHERS }), { maxLength: 2 }),
      answer: oneOf(['mockReturnValue', 'mockReturnValueOnce']),
    }),
    { maxLength: 50, size: 'max' },
  );

  function play(library: Library, make: (library: Library) => unknown, script: Step[]) {
    const [root, captor] = [make(library), library.captor()];
    const outcomes = script.map((step, index) => {
      try {
        const holder = step.path.reduce((object: any, name) => object[name], root);
        return shown(ACTS[step.act]({ library, captor, holder, step, label: `answer ${index}` }));
      } catch {
        return 'throws';
      }
    });
    return [...outcomes, captor.values.map(shown)];
  }

  const OTHERS: Record<string, (made: any, library: Library) => unknown> = {
    itself: (made) => made,
    spread: (made) => ({ ...made }),
    part: () => ({ text: 'a', nested: { text: 'b' } }),
    blankMock: (_, { mock }) => mock(),
    matcher: () => expect.objectContaining({ list: [{ text: 'c' }] }),
  };

  const numRuns = Number(process.env.TEST_MOCK_RUNS ?? 20);
  const samples = () => [
    ...Object.values(ARGUMENTS).map((make) => make()),
    '',
    true,
    Symbol.iterator,
    Point,
    () => {},
  ];

  describe('beside the real package', () => {
    test.each(Object.keys(MAKERS))('%s behaves the same', (name) => {
      const property = fc.property(steps, (script) => {
        expect(play(ours, MAKERS[name], script)).toEqual(play(real, MAKERS[name], script));
      });
      fc.assert(property, { seed: name.length * 1009, numRuns });
    });

    test.each(Object.keys(MAKERS))("%s gets the same verdicts from the runner's assertions", (name) => {
      const verdicts = (library: Library) =>
        ['toEqual', 'toStrictEqual', 'toMatchObject'].flatMap((assertion) =>
          Object.values(OTHERS).map((other) => {
            const made = MAKERS[name](library);
            try {
              (expect(made) as any)[assertion](other(made, library));
              return 'passes';
            } catch {
              return 'fails';
            }
          }),
        );
      expect(verdicts(ours)).toEqual(verdicts(real));
    });

    test('calledWith takes the same arguments for equal', () => {
      const more = () => [
        0,
        -0,
        [],
        [[1]],
        [undefined],
        Array(1),
        {},
        /a/i,
        new Map([[1, 2]]),
        new Map(),
        new Error('a'),
        new Error('b'),
        new URL('https://example.com/a'),
        new URL('https://example.com/b'),
        Buffer.from('a'),
        Buffer.from('b'),
      ];
      const table = ({ mockFn }: Library) =>
        [...samples(), ...more()].map((expected) => {
          const spy = mockFn();
          spy.calledWith(expected).mockReturnValue(true);
          return [...samples(), ...more()].map((actual) => spy(actual));
        });
      expect(table(ours)).toEqual(table(real));
    });

    test.each(Object.keys(real).filter((name) => /^(any|not|isA$)|Has$|Includes$|Contains/.test(name)))(
      '%s matches the same values, and prints the same',
      (name) => {
        const operand = name === 'isA' ? Point : name === 'objectContainsKey' ? 'id' : 1;
        const actuals = [
          ...samples(),
          new Set([1]),
          new Set([2]),
          new Map([[1, 2]]),
          new Map([[2, 1]]),
          [2],
          {},
        ];
        const verdicts = (matcher: any) => [
          `${matcher}`,
          matcher.toAsymmetricMatcher(),
          matcher.getExpectedType(),
          ...actuals.map((each) => matcher.asymmetricMatch(each)),
        ];
        expect(verdicts(ours[name](operand))).toEqual(verdicts(real[name](operand)));
      },
    );

    test('has every export', () => {
      const kinds = (library: Library) =>
        Object.keys(library)
          // The transform adds this one to a CommonJS module.
          .filter((name) => name !== 'default')
          .sort()
          .map((name) => [name, typeof library[name]]);
      expect(kinds(ours)).toEqual(kinds(real));
    });
  });
}
