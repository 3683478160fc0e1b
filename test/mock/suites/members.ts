import { around, dynamic } from 'ghost-methods';
import { mocker } from 'ghost-methods/mock';
import { Account } from './account.js';
import type { Runner } from './runner.js';

export function memberSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, spy, mockClear, mockReset, callsOf } = mocks as any;

  describe('mock', () => {
    test("each method is the runner's own spy", async () => {
      const repo = mock();
      repo.find
        .mockResolvedValue('usual')
        .mockResolvedValueOnce('first')
        .mockRejectedValueOnce(new Error('second'));
      repo.count.mockReturnValueOnce(1);
      expect(await repo.find(1)).toBe('first');
      await expect(repo.find(2)).rejects.toThrow('second');
      expect([await repo.find(3), repo.count(), repo.count()]).toEqual(['usual', 1, undefined]);
      expect(tools.isMockFunction(repo.find)).toBe(true);
      expect(repo.find).toHaveBeenCalledTimes(3);
      expect(repo.find).toHaveBeenNthCalledWith(2, 2);
      expect(repo.find).toHaveBeenLastCalledWith(3);
      expect(repo.count).toHaveReturnedWith(1);
      expect(repo.count).toMatchSnapshot();
      expect(repo.count.mock.contexts[0]).toBe(repo);
    });

    test('spies are made only for the members that are read', () => {
      let made = 0;
      const counting = mocker(((...args: []) => (made++, tools.fn(...args))) as any);
      const repo = counting.mock<any>({ given: () => 1 });
      expect(['find' in repo, 'given' in repo, 'then' in repo, made]).toEqual([true, true, false, 0]);
      repo.find(repo.find);
      expect(made).toBe(1);
    });

    test('a spy and its calls outlast any number of other names', () => {
      const repo = mock();
      const spies = Array.from({ length: 1100 }, (_, index) => repo[`method${index}`]);
      expect(spies.every((one, index) => one === repo[`method${index}`])).toBe(true);
    });

    test.each([mock, mockDeep])(
      'values are returned as given, and their object is not changed (%#)',
      (make) => {
        const falsy = { zero: 0, no: false, empty: '', none: null, missing: undefined };
        const values: any = {
          ...falsy,
          date: new Date(0),
          list: [1],
          Type: Account,
          other: mock(),
          twice: (n: number) => n * 2,
        };
        const object = make(Object.freeze(values));
        for (const key of Object.keys(values).slice(0, -1)) expect(object[key]).toBe(values[key]);
        expect(object.twice(2)).toBe(4);
        expect(object.twice).toHaveBeenCalledWith(2);
        expect(tools.isMockFunction(values.twice)).toBe(false);
        object.zero = 1;
        expect([object.zero, values.zero]).toEqual([1, 0]);
      },
    );

    test('cycles and getters among the values are left alone', () => {
      const values: any = { inner: { n: 1 } };
      values.inner.outer = values;
      Object.defineProperty(values, 'bomb', { get: () => expect(true).toBe(false) });
      expect(mock(values).inner).toBe(values.inner);
      const deep = mockDeep(values);
      expect(deep.inner.outer).toBe(deep);
      expect(callsOf(deep)).toEqual([]);
    });

    test('a spy among the values stays itself, and gains calledWith', () => {
      const own = tools.fn(() => 'usual');
      const repo = mock({ find: own });
      repo.find.calledWith(1).mockReturnValue('one');
      expect(repo.find).toBe(own);
      expect([repo.find(1), repo.find(2)]).toEqual(['one', 'usual']);
      expect(callsOf(repo)).toHaveLength(2);
    });

    test.each([() => mock(), () => mockDeep().a.b])(
      'a member assigned after it was read has that value (%#)',
      (make) => {
        const object = make();
        const plain = () => 1;
        for (const value of [0, undefined, plain]) {
          object.member;
          object.member = value;
          expect(object.member).toBe(value);
        }
      },
    );

    test("a type's own then, calls, name and length can be given", async () => {
      const own = { calls: 1, name: 'n', length: 2 };
      expect(await mock({ then: (resolve: any) => resolve(5) })).toBe(5);
      expect(mock(own)).toMatchObject(own);
      expect(mockDeep({ inner: own }).inner).toEqual(own);
      const node = Object.assign(mockDeep().inner, own);
      expect([node.calls, node.name, node.length]).toEqual([1, 'n', 2]);
    });

    class Service {
      ngOnDestroy() {}
    }
    test.each<[string, () => any]>([
      ['mock', () => mock()],
      ['deep mock', () => mockDeep()],
      ['member of a deep mock', () => mockDeep({}, { strict: true }).inner],
      ['strict mock', () => mock({}, { strict: true })],
      ['chain', () => mock({}, { chain: true }).link()],
      ['mock of a class that has it', () => mock({}, { of: Service, strict: true })],
    ])("Angular's ngOnDestroy is a silent spy on a %s", (_, make) => {
      const provider = make();
      provider.ngOnDestroy();
      expect(provider.ngOnDestroy).toHaveBeenCalledTimes(1);
      expect(provider.ngOnDestroy.mockReturnValue(1)()).toBe(1);
    });

    test('a mock of a class without ngOnDestroy lacks it', () => {
      expect('ngOnDestroy' in mock({}, { of: Account })).toBe(false);
    });

    test('a method under a symbol is a spy too', () => {
      const list = mock({ [Symbol.iterator]: () => [1].values() });
      list[Symbol.iterator].mockReturnValueOnce([2].values());
      expect([...list, ...list]).toEqual([2, 1]);
      expect(list[Symbol.iterator]).toHaveBeenCalledTimes(2);
      mockClear(list);
      expect(list[Symbol.iterator]).toHaveBeenCalledTimes(0);
    });

    test('a spy is refused in place of the factory, and spy takes no options', () => {
      expect(() => mocker(tools.fn())).toThrow('pass the spy factory itself');
      expect(() => spy({}, { strict: true })).toThrow('spy takes no options');
    });

    test("no name is the library's own", () => {
      const repo = mockDeep();
      for (const name of [
        'mock',
        'calls',
        'name',
        'length',
        'mockClear',
        'calledWith',
        '_isMockObject',
        'call',
      ])
        repo[name](name);
      expect(callsOf(repo)).toHaveLength(8);
    });

    test('a further layer shares its spies', () => {
      const repo = mock();
      const layered: any = dynamic(repo, [around('find', ({ next }) => next(2))]);
      layered.find(1);
      expect([callsOf(repo), callsOf(layered)]).toEqual(Array(2).fill([{ name: 'find', args: [2] }]));
    });

    test.each<[() => unknown, string]>([
      [() => mocker(undefined as any), 'the spy factory must be a function'],
      [() => mocker((() => () => {}) as any).mock<any>().find, "must make spies with Jest's API"],
      [() => mocker(tools.fn, { extend: true } as any), 'one of extended; received "extend"'],
      [() => mocker(tools.fn, { extended: 1 } as any), 'extended must be a boolean'],
      [() => mock(new Map([[1, 2]])), 'the values must be an object with fields'],
      [() => mock([1]), 'the values must be an object with fields'],
      [() => mock({}, { fallbackMockImplementation: 1 }), 'fallbackMockImplementation must be a function'],
      [() => mock({}, { fallbackMockImplementation() {}, strict: true }), 'give one'],
      [() => mockDeep({ funcPropSupport: true, strict: true }, {}), 'received "strict"'],
      [() => (mocks as any).mockFn(() => 1), 'mockFn takes no function'],
      [() => mockDeep(null), 'mockDeep: the values'],
      [
        () => mock({}, { deep: true }),
        'one of name, strict, of, rules, chain, fallbackMockImplementation; received "deep"',
      ],
      [() => mock({}, { of: {} }), 'of must be a class'],
      [() => mock({}, { name: 1 }), 'name must be a string'],
      [() => mock({}, { strict: 1 }), 'strict must be a boolean'],
      [() => mock({}, { chain: 1 }), 'chain must be a boolean'],
      [() => mock({}, { rules: [() => 1] }), 'must be a rule'],
      [() => mock({}, { strict: true, chain: true }), 'give one'],
      [() => spy(1), 'an object or a class; received 1'],
      [() => mockReset({}), 'mockReset: the argument must be a mock or a spy'],
      [() => callsOf(undefined), 'callsOf: the argument'],
    ])('bad input is refused (%#)', (work, message) => expect(work).toThrow(message));
  });
}
