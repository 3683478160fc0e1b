import { around, attribute, dynamic, hide, rule } from 'ghost-methods';
import { mocker } from 'ghost-methods/mock';
import type { Runner } from './runner.js';

class Account {
  #balance = 10;
  constructor() {
    if (new.target !== Account) throw new Error('constructed');
  }
  get report(): string {
    throw new Error('read');
  }
  deposit(amount: number) {
    return (this.#balance += amount);
  }
  toString(): string {
    throw new Error('printed');
  }
  then() {}
  onModuleInit() {}
  *[Symbol.iterator]() {
    yield this.#balance;
  }
}
class Savings extends Account {
  accrue() {}
}

export function mockSuite({ describe, test, expect, tools, mocks }: Runner) {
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
      [() => mock(new Account()), 'the values must be a plain object'],
      [() => mockDeep(null), 'mockDeep: the values'],
      [() => mock({}, { deep: true }), 'one of name, strict, of, rules, chain; received "deep"'],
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

  describe('calledWith', () => {
    const cycle = (n: number) => ((object: any) => (object.self = object))({ n });
    const [first, second] = [mock(), mock()];
    const promise = Promise.resolve();
    class Id {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    const id = new Id();
    test.each<[unknown[], unknown[], unknown[]]>([
      [[1], [1], [1, 2]],
      [[id], [id], [new Id()]],
      [[1, 2], [1, 2], [1]],
      [[], [], [undefined]],
      [[NaN], [NaN], [null]],
      [[{ a: [1] }], [{ a: [1], b: undefined }], [{ a: [1], b: 1 }]],
      [[[]], [[]], [{}]],
      [[new Date(1)], [new Date(1)], [new Date(2)]],
      [[/a/], [/a/], [/a/i]],
      [
        [new URL('https://example.com/a')],
        [new URL('https://example.com/a')],
        [new URL('https://example.com/b')],
      ],
      [[new URLSearchParams('a=1')], [new URLSearchParams('a=1')], [new URLSearchParams('a=2')]],
      [[new Error('a')], [new Error('a')], [new TypeError('a')]],
      [[new Uint8Array([1])], [new Uint8Array([1])], [new Uint8Array([2])]],
      [[new ArrayBuffer(1)], [new ArrayBuffer(1)], [new ArrayBuffer(2)]],
      [
        [
          new Map<any, any>([
            [{ k: 1 }, 1],
            ['b', 2],
          ]),
        ],
        [
          new Map<any, any>([
            ['b', 2],
            [{ k: 1 }, 1],
          ]),
        ],
        [
          new Map<any, any>([
            ['b', 1],
            [{ k: 1 }, 2],
          ]),
        ],
      ],
      [[new Set([[1], [1]])], [new Set([[1], [1]])], [new Set([[1], [2]])]],
      [[new Set([expect.any(Number), 1])], [new Set([1, 2])], [new Set([2, 3])]],
      [[cycle(1)], [cycle(1)], [cycle(2)]],
      [[{ a: [expect.stringMatching(/x/)] }], [{ a: ['x'] }], [{ a: ['y'] }]],
      [[expect.objectContaining({ a: 1 })], [{ a: 1, b: 2 }], [{ a: 2 }]],
      [[expect.anything()], [0], []],
      [[{ mock: first }], [{ mock: first }], [{ mock: second }]],
      [[{}], [{}], [first]],
      [[promise], [promise], [Promise.resolve()]],
    ])('compares all the arguments structurally (%#)', (stubbed, same, different) => {
      const { find } = mock();
      find.calledWith(...stubbed).mockReturnValue('hit');
      expect([find(...same), find(...different)]).toEqual(['hit', undefined]);
    });

    test.each([() => mock().find, () => mockDeep().a.find])(
      'lives beside a default, whichever came first (%#)',
      (make) => {
        const [early, late] = [make(), make()];
        early.mockReturnValue('usual');
        for (const find of [early, late]) find.calledWith(1).mockReturnValue('one');
        late.mockReturnValue('usual');
        for (const find of [early, late]) expect([find(1), find(2)]).toEqual(['one', 'usual']);
      },
    );

    test('the latest stub wins, passes on when it runs out, and the parent records all', () => {
      const { find } = mock();
      find.mockReturnValueOnce('queued');
      const wide = find.calledWith(expect.any(Number)).mockReturnValue('any');
      find.calledWith(1).mockReturnValueOnce('once');
      expect([find(1), find(1), find(1), find(2), find('x')]).toEqual([
        'queued',
        'once',
        'any',
        'any',
        undefined,
      ]);
      expect(find).toHaveBeenCalledTimes(5);
      expect(wide).toHaveBeenCalledTimes(2);
    });
  });

  describe('clearing and resetting', () => {
    function used() {
      const db = mockDeep({ config: { load: () => 'given' }, log: mock() }, { strict: true });
      db.user.count.mockReturnValue('usual');
      const stub = db.user.find.calledWith(1).mockReturnValue('one');
      db.user.find(1);
      db.log.info('x');
      db.config.load();
      db.user.count();
      return { db, stub };
    }

    test('callsOf lists every call in order', () => {
      expect(callsOf(used().db)).toEqual([
        { name: 'user.find', args: [1] },
        { name: 'log.info', args: ['x'] },
        { name: 'config.load', args: [] },
        { name: 'user.count', args: [] },
      ]);
      expect(callsOf(used().db.user).map(({ name }: any) => name)).toEqual(['find', 'count']);
    });

    test.each([mockClear, () => tools.clearAllMocks()])(
      'a clear forgets calls and keeps stubs (%#)',
      (clear) => {
        const { db, stub } = used();
        clear(db);
        expect(callsOf(db)).toEqual([]);
        expect(stub).not.toHaveBeenCalled();
        expect([db.user.find(1), db.user.count()]).toEqual(['one', 'usual']);
      },
    );

    test.each([
      mockReset,
      () => tools.resetAllMocks(),
      (db: any) =>
        [db.user.find, db.user.count, db.log.info, db.config.load].forEach((method) => method.mockReset()),
    ])('a reset forgets stubs too, and keeps strictness and values (%#)', (reset) => {
      const { db } = used();
      reset(db);
      expect(callsOf(db)).toEqual([]);
      expect(() => db.user.find(1)).toThrow('Stub it with');
      expect(() => db.user.count()).toThrow('strict mock');
      expect(db.config.load()).toBe('given');
      db.user.find.calledWith(2).mockReturnValue('two');
      db.user.count.calledWith(2).mockReturnValue('two');
      expect([db.user.find(2), db.user.count(2)]).toEqual(['two', 'two']);
      expect(() => db.user.find(1)).toThrow('strict mock');
      expect(() => db.user.count()).toThrow('strict mock');
    });

    test('a default set after a reset takes effect', () => {
      const { find } = mock();
      find.calledWith(1).mockReturnValue('one');
      tools.resetAllMocks();
      find.mockReturnValue('usual');
      expect(find(1)).toBe('usual');
    });
  });

  describe('options', () => {
    test("a strict mock's error shows its name, the call and the stubs", () => {
      const repo = mock({}, { name: 'repo', strict: true });
      repo.find.calledWith(1, { tags: new Set(['a']), at: new Date(0) }).mockReturnValue(1);
      repo.find.calledWith(expect.any(String)).mockReturnValue(1);
      repo.find.calledWith(2, ['b'], repo);
      expect(() => repo.find(2, ['b'], repo)).toThrow(
        [
          'repo.find(2, ["b"], [Mock repo]) was called on a strict mock, and no stub answers it. Its stubs, latest first:',
          '  calledWith(2, ["b"], [Mock repo]), which has no answer left',
          '  calledWith(Any([Function String]))',
          '  calledWith(1, {tags: Set {"a"}, at: Date(1970-01-01T00:00:00.000Z)})',
        ].join('\n'),
      );
    });

    test('rules answer by pattern, at every depth, and a stub for one name still wins', async () => {
      const rules = [
        rule(/^find/, async () => undefined),
        rule('count', ({ next }) => next()),
        attribute('size', { get: () => 3 }),
        hide('drop'),
      ];
      const db = mockDeep({}, { rules, strict: true });
      db.findOne.mockResolvedValue('stubbed');
      await expect(db.user.findMany(1)).resolves.toBeUndefined();
      expect([await db.findOne(), db.size, 'drop' in db]).toEqual(['stubbed', 3, false]);
      expect(db.user.findMany).toHaveBeenCalledWith(1);
      expect(() => db.count()).toThrow('mock.count() was called on a strict mock');
      tools.resetAllMocks();
      await expect(db.findOne()).resolves.toBeUndefined();
    });

    test('`of` gives instanceof and only the methods of the class, and runs none of it', async () => {
      const account = mock({ owner: 'ann' }, { of: Savings, rules: [rule(/^a/, () => 'ruled')] });
      expect([account instanceof Account, account.constructor, account.owner]).toEqual([
        true,
        Savings,
        'ann',
      ]);
      expect([account.deposit(1), account.accrue(), account.onModuleInit()]).toEqual([
        undefined,
        'ruled',
        undefined,
      ]);
      expect(['another', 'report', 'then'].filter((name) => name in account || account[name])).toEqual([]);
      expect([String(await account), account[Symbol.iterator]]).toEqual(['[object Object]', undefined]);
      expect(account.deposit.getMockName()).toBe('Savings.deposit');
      account.report = 'assigned';
      expect([account.report, mock({ report: 'given' }, { of: Account }).report]).toEqual([
        'assigned',
        'given',
      ]);
      expect(account).toMatchSnapshot();
    });

    test('`chain` returns further mocks, and one link can be made to throw', async () => {
      const db = mock({}, { chain: true, name: 'db' });
      db.select().where().run.mockRejectedValue(new Error('down'));
      mockClear(db);
      await expect(db.select('a').where('b').run()).rejects.toThrow('down');
      expect(callsOf(db)).toEqual([
        { name: 'select', args: ['a'] },
        { name: 'select.where', args: ['b'] },
        { name: 'select.where.run', args: [] },
      ]);
    });
  });

  describe('spy', () => {
    test('calls through until stubbed, and again after a reset', () => {
      const real = new Account();
      const watched = spy(real);
      watched.deposit.calledWith(5).mockReturnValue(-1);
      expect([watched.deposit(1), watched.deposit(5), real.deposit(0)]).toEqual([11, -1, 11]);
      expect(watched.deposit).toHaveBeenCalledTimes(2);
      tools.resetAllMocks();
      expect([watched.deposit(5), 'withdraw' in watched]).toEqual([16, false]);
    });

    test('records calls from inside, and ghosts, and leaves the real object as it was', () => {
      const real = {
        inner: () => 1,
        outer() {
          return this.inner();
        },
      };
      const before = Object.getOwnPropertyDescriptors(real);
      const [watched, other] = [spy(dynamic(real, [rule('ghost', () => 2)])), spy(real)];
      expect([watched.outer(), watched.ghost()]).toEqual([1, 2]);
      expect(callsOf(watched).map(({ name }: any) => name)).toEqual(['outer', 'inner', 'ghost']);
      expect(callsOf(other)).toEqual([]);
      expect(Object.getOwnPropertyDescriptors(real)).toEqual(before);
      real.inner = () => 3;
      expect(watched.inner()).toBe(3);
      expect(watched.inner).toHaveBeenCalledTimes(2);
    });

    test('a spy of a spy records in both', () => {
      const inner = spy(new Account());
      const outer = spy(inner);
      expect(outer.deposit(1)).toBe(11);
      expect([callsOf(inner).length, callsOf(outer).length]).toEqual([1, 1]);
    });
  });
}
