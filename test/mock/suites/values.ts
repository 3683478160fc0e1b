import lodash from 'lodash';
import type { Runner } from './runner.js';

export function valueSuite({ describe, test, expect, mocks }: Runner) {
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
