// Values that only an array can hold.
import { Decimal } from 'decimal.js';
import { finders } from 'ghost-methods/finders';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';

const tableOf = (values: unknown[], options?: object): any =>
  finders(
    values.map((v, id) => ({ id, v })),
    options,
  );
const ids = (found: any[]) => found.map(({ id }) => id);
const sorted = (values: unknown[]) => ids(tableOf(values).findAllByOrderByV());

describe('text and numbers', () => {
  test('are never equal, but text that spells a number is in order with numbers', () => {
    const table = tableOf(['1', '10', 3]);
    expect([table.countByV(1), table.countByV('3'), table.countByVIn([1, '3'])]).toEqual([0, 0, 0]);
    expect(ids(table.findAllByVLt(5))).toEqual([0, 2]);
    expect(tableOf([3, 10]).countByVGt('5')).toBe(1);
  });

  test.each([[''], [' \n'], ['N/A'], [[]], [[3]], [{}], [Object.create(null)], [Symbol('s')], [NaN]])(
    '%o is neither less nor more than a number',
    (value) => {
      const table = tableOf([value]);
      expect([table.countByVLte(5), table.countByVGte(-5), table.countByV(0), table.countByVNot(0)]).toEqual([
        0, 0, 0, 1,
      ]);
    },
  );

  test('a blank bound is no zero either', () => {
    expect(tableOf([-1, 0, 1]).countByVLteOrVGte('', '')).toBe(0);
  });

  test('bigints sort among numbers', () => {
    expect(sorted([10n, 'a', 9.5, 2n ** 53n + 1n, 2 ** 53, 9n])).toEqual([5, 2, 0, 4, 3, 1]);
  });
});

describe('dates', () => {
  test('equal any ISO spelling of their time', () => {
    const table = tableOf([new Date('2024-06-10T00:00:00Z'), new Date(NaN)]);
    for (const text of [
      '2024-06-10',
      '2024-06-10 00:00',
      '2024-06-10T02:00:00+0200',
      '2024-06-09 19:00:00-05',
    ])
      expect([table.countByV(text), table.countByVIgnoreCase(text)], text).toEqual([1, 1]);
    expect([table.countByV('never'), table.countByVIn(['never'])]).toEqual([0, 0]);
  });

  test('sort by time among ISO text, as in loaded JSON with rows added', () => {
    const values = [
      '2024-06-10T13:00:00+05:00',
      'N/A',
      new Date('2024-06-10T09:00:00Z'),
      '2024-06-10T10:00:00Z',
      new Date(0),
      null,
    ];
    expect(sorted(values)).toEqual([4, 0, 2, 3, 1, 5]);
  });

  test('take a small number as milliseconds', () => {
    expect(tableOf([1000, 1]).findByV(new Date(1000)).id).toBe(0);
  });
});

describe('objects', () => {
  const textual = (text: string) => ({ toString: () => text });

  test('a Decimal is its number', () => {
    const values = [9, 100, 20, -0.5, 1e30, NaN].map((number) => new Decimal(number));
    expect(sorted([...values, 10, null])).toEqual([3, 0, 6, 2, 1, 4, 5, 7]);
    const table = tableOf(values);
    expect([table.countByV(9), table.countByVIn([20, -0.5]), table.countByVNot(9)]).toEqual([1, 2, 5]);
    expect([table.countByVGt(10), table.countByVGt('10'), table.countByV('100')]).toEqual([3, 3, 1]);
    expect(sorted([new Decimal('9007199254740993'), new Decimal('9007199254740992')])).toEqual([1, 0]);
  });

  test('others are their own number or text', () => {
    expect(sorted([{ valueOf: () => 10 }, { valueOf: () => 9 }])).toEqual([1, 0]);
    expect(sorted(['70', '100', '6a', '01'].map(textual))).toEqual([3, 1, 2, 0]);
    const links = tableOf([new URL('https://example.com/a')]);
    expect([links.countByV('https://example.com/a'), links.countByVEndingWithIgnoreCase('/A')]).toEqual([
      1, 1,
    ]);
  });

  test('a list of text is in order as its joined text', () => {
    expect(sorted([['b'], ['a', 'c'], null, [], ['a']])).toEqual([3, 4, 1, 0, 2]);
  });

  test.each([[{}], [[1]], [new Map()], [Buffer.from('a')], [() => 1]])('%o has no order', (value) => {
    const error = thrownBy(() => sorted([1, value]));
    expect(error).toMatchObject({ name: 'TypeError', code: 'INVALID_QUERY' });
    expect(error.message).toMatch(/"v" holds .* the option `read`/);
  });

  test('one that refuses to be converted, as those of Temporal do, points to read', () => {
    const cause = new TypeError('use compare()');
    const table = tableOf([
      {
        valueOf() {
          throw cause;
        },
      },
    ]);
    expect(thrownBy(() => table.countByV('2024-06-10'))).toMatchObject({
      cause,
      message: expect.stringContaining('`read`'),
    });
    expect(table.countByVNotNull()).toBe(1);
  });
});

test('containing asks whether a list has an item', () => {
  const table = tableOf([['red'], ['dark red', null], [], new Set(['Red', '50%']), null, 'bored']);
  expect(ids(table.findAllByVContaining('red'))).toEqual([0, 5]);
  expect(ids(table.findAllByVLike('%red%'))).toEqual([5]);
  expect(ids(table.findAllByVNotContaining('red'))).toEqual([1, 2, 3]);
  expect(ids(table.findAllByVContainingIgnoreCase('RED'))).toEqual([0, 3, 5]);
  expect(ids(table.findAllByVContaining('50%'))).toEqual([3]);
  expect(ids(table.findAllByVContaining(''))).toEqual([5]);
  expect(ids(table.findAllByVStartingWith('red'))).toEqual([]);
});

describe('read', () => {
  test('gives the value for conditions and for order, and the rows come back as they are', () => {
    const table = tableOf(['10', '', '9'], { read: { v: ({ v }: any) => (v === '' ? null : Number(v)) } });
    expect(table.findByV(9)).toEqual({ id: 2, v: '9' });
    expect([ids(table.findAllByOrderByV()), ids(table.findAllByVNull())]).toEqual([[2, 0, 1], [1]]);
  });

  test('is not called for a missing row', () => {
    const table: any = finders([null, { v: 1 }] as any[], { read: { v: (row: any) => row.v } });
    expect(table.countByVNull()).toBe(1);
  });
});

describe('delete', () => {
  test('changes the array in place, and keeps the order of the rest', () => {
    const rows = [1, 2, 1, 3].map((v) => ({ v }));
    expect((finders(rows, { writable: true }) as any).deleteByV(1)).toBe(2);
    expect(rows).toEqual([{ v: 2 }, { v: 3 }]);
  });

  test('that fails leaves every row where it was', () => {
    const rows: any[] = [{ v: 'a' }, { v: 'b' }, { v: null }];
    const before = [...rows];
    const table: any = finders(rows, { writable: true, read: { v: (row: any) => row.v.trim() } });
    expect(() => table.deleteByV('a')).toThrow('trim');
    const sealed: any = finders(Object.seal(rows), { writable: true });
    expect(() => sealed.deleteByV('a')).toThrow('frozen or sealed');
    expect(rows).toEqual(before);
  });
});
