import lodash from 'lodash';
import { Account, Savings } from './account.js';
import type { Runner } from './runner.js';

export function valueSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, callsOf } = mocks as any;

  describe('paths', () => {
    test('lodash follows a path through the values', () => {
      const shop = mock({ till: { cash: 5 }, items: [{ id: 1 }], 'own.key': 2 });
      const paths = ['till.cash', 'items[0].id', 'own.key', 'no.such'];
      expect(paths.map((path) => lodash.get(shop, path, 'default'))).toEqual([5, 1, 2, 'default']);
      lodash.set(shop, 'till.cash', 6);
      expect(shop.till.cash).toBe(6);
    });

    test('and through a deep mock', () => {
      const db = mockDeep();
      expect(lodash.get(db, 'user.find')).toBe(db.user.find);
    });

    test('a method with a dot in its name is still a spy', () => {
      const client = mock();
      client['user.get'].mockReturnValue(1);
      expect([client['user.get'](), 'user.get' in client]).toEqual([1, true]);
    });
  });

  describe('a mock as the values', () => {
    test.each<[string, (first: any) => any]>([
      ['mock', (first) => mock(first)],
      ['mock with options', (first) => mock(first, { strict: true })],
      ['mockDeep', (first) => mockDeep(first)],
    ])('%s shares its spies and its values', (_, again) => {
      const first = mock({ cash: 1, open: () => 'open' });
      first.early.mockReturnValue(2);
      const second = again(first);
      second.price.mockReturnValue(3);
      second.cash = 4;
      expect([first.price(), first.cash, second.early(), second.open()]).toEqual([3, 4, 2, 'open']);
      expect(callsOf(first).map(({ name }: any) => name)).toEqual(['price', 'early', 'open']);
      second.early = () => 5;
      expect(first.early()).toBe(5);
    });

    test('a method follows the options of the mock that it was first read from', () => {
      const first = mock({}, { strict: true });
      expect(() => mock(first).price()).toThrow('strict mock');
      expect(() => mock(mock(), { strict: true }).price()).toThrow('strict mock');
      expect(mockDeep(mock()).till.open()).toBeUndefined();
    });
  });

  test.each<[string, (made: any, key: symbol) => unknown]>([
    ['reading it', (made, key) => made[key]],
    ['describing it', Reflect.getOwnPropertyDescriptor],
    ['assigning it', (made, key) => Reflect.set(made, key, 1)],
    ['redefining it', (made, key) => Reflect.defineProperty(made, key, { value: 1 })],
    ['freezing the mock', (made) => Object.freeze(made)],
  ])('a mock keeps its own key where the first thing done is %s', (_, act) => {
    const [made, key] = [mock(), Symbol.for('mock')];
    act(made, key);
    expect([typeof made[key], Reflect.ownKeys(made)]).toEqual(['symbol', [key]]);
    expect({ ...made }[key]).toBe(made[key]);
    expect(made).not.toEqual(mock());
  });

  describe.each([mock, mockDeep])('a class (%#)', (make) => {
    test('stands for the option `of`', () => {
      const account = make(Savings, { strict: true });
      expect([account instanceof Account, 'other' in account]).toEqual([true, false]);
      expect(() => account.deposit(1)).toThrow('Savings.deposit(1) was called on a strict mock');
      expect(make(Account).deposit(1)).toBeUndefined();
      expect(() => make(Savings, { of: Account })).toThrow('of must be left out');
      expect(() => make(() => {})).toThrow('the values must be an object');
    });

    test('runs none of its code where its prototype is given', () => {
      const account = make(Account.prototype);
      expect([account.deposit(1), account.onModuleInit(), account.other()]).toEqual(Array(3).fill(undefined));
      expect([account instanceof Account, typeof account.report]).toEqual([true, 'function']);
      expect(callsOf(account)).toHaveLength(3);
    });

    test('keeps the data and the spies that are on its prototype', () => {
      const values = { retries: 2, send: tools.fn() };
      const client = make(Object.assign(class {}.prototype, values));
      expect([client.retries, client.send]).toEqual([2, values.send]);
    });
  });

  test.each([mock, mockDeep])('a getter among the values can be assigned (%#)', (make) => {
    const values = {
      get on() {
        return true;
      },
    };
    const lamp = make(values);
    expect(lamp.on).toBe(true);
    lamp.on = false;
    expect([lamp.on, values.on]).toEqual([false, true]);
  });

  test.each([mock, mockDeep])(
    "an instance's fields are the values, and its methods are spies (%#)",
    (make) => {
      class Till {
        cash = 5;
        count = () => 'counted';
        open() {
          return 'opened';
        }
      }
      const real = new Till();
      const till = make(real);
      expect([till.cash, till.count(), till.open()]).toEqual([5, 'counted', undefined]);
      till.cash = 6;
      expect([real.cash, callsOf(till).length, make(new Error('down')).message]).toEqual([5, 2, 'down']);
    },
  );
}
