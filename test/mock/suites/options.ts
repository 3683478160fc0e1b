import { attribute, hide, rule } from 'ghost-methods';
import { Account, Savings } from './account.js';
import type { Runner } from './runner.js';

export function optionSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, mockClear, mockReset, callsOf } = mocks as any;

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

    const refusing = {
      fallbackMockImplementation(...args: unknown[]) {
        throw new Error(`not mocked: ${args}`);
      },
    };
    test.each<[string, () => any]>([
      ['mock(values, options)', () => mock({ id: 1 }, refusing)],
      ['mockDeep(values, options)', () => mockDeep({ user: { id: 1 } }, refusing).user],
      ['mockDeep(options, values)', () => mockDeep({ ...refusing, funcPropSupport: true }, { id: 1 })],
      ['mockDeep(options)', () => Object.assign(mockDeep(refusing).a.b, { id: 1 })],
      ['mockDeep(options and values)', () => mockDeep({ ...refusing, id: 1 })],
    ])('fallbackMockImplementation answers what no stub does: %s', (_, make) => {
      const user = make();
      user.find.calledWith(1).mockReturnValue('one');
      expect([user.id, user.find(1), user.ngOnDestroy()]).toEqual([1, 'one', undefined]);
      expect(() => user.find(2, 3)).toThrow('not mocked: 2,3');
      mockReset(user);
      expect(() => user.find(1)).toThrow('not mocked: 1');
      expect(Object.keys(user)).not.toContain('fallbackMockImplementation');
    });

    test('a fallback gives its result, and is called on the mock', () => {
      const query = mock({}, { fallbackMockImplementation: Object.prototype.valueOf });
      expect(query.where().limit()).toBe(query);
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
}
