import { dynamic, rule } from 'ghost-methods';
import { Account } from './account.js';
import type { Runner } from './runner.js';

export function spySuite({ describe, test, expect, tools, mocks }: Runner) {
  const { spy, callsOf } = mocks as any;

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
