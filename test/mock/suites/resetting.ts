import type { Runner } from './runner.js';

export function resettingSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, mockClear, mockReset, callsOf } = mocks as any;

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

    test("a reset forgets the stubs of a spy that the runner's spyOn made", () => {
      const { find } = mock({ find: tools.spyOn({ find: () => 'real' }, 'find') });
      find.calledWith(1).mockReturnValue('one');
      find.mockReset();
      find.mockReturnValue('usual');
      expect(find(1)).toBe('usual');
    });

    test('a default set after a reset takes effect', () => {
      const { find } = mock();
      find.calledWith(1).mockReturnValue('one');
      tools.resetAllMocks();
      find.mockReturnValue('usual');
      expect(find(1)).toBe('usual');
    });
  });
}
