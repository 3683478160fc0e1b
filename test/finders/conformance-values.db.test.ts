// Values whose type is not quite the condition's, on every source.
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { STORES } from './stores.js';

const NOON = new Date('2024-06-10T12:00:00Z');
const after = (milliseconds: number) => new Date(+NOON + milliseconds);
const ids = async (found: any) => (await found).map((row: any) => row.id);

describe.each(STORES)('%s', (title, open) => {
  const store = open();
  const isPostgres = /^(?:PGlite|PostgreSQL)/.test(title);
  // These compare a number only with numbers.
  const isTyped = isPostgres || store.family === 'mongodb';
  afterAll(store.close);

  const load = (type: string, values: unknown[], name = 'samples') =>
    store.load(
      name,
      { id: 'integer', v: type },
      values.map((v, id) => ({ id, v })),
    );

  /** Checks each operator on rows that are before noon, at noon, after noon, and null. */
  async function expectByTime(table: any, given = (date: Date): unknown => date) {
    const found = (operator: string, ...args: unknown[]) =>
      ids(table[`find_all_by_v_${operator}_order_by_id`](...args));
    const noon = given(NOON);
    expect(await found('eq', noon)).toEqual([1]);
    expect(await found('not', noon)).toEqual([0, 2]);
    expect(await found('before', noon)).toEqual([0]);
    expect(await found('lte', noon)).toEqual([0, 1]);
    expect(await found('after', noon)).toEqual([2]);
    expect(await found('gte', noon)).toEqual([1, 2]);
    expect(await found('gte', given(after(1)))).toEqual([2]);
    expect(await found('between', given(new Date(0)), noon)).toEqual([0, 1]);
    expect(await found('in', [noon, given(after(5)), null])).toEqual([1, 3]);
    expect(await found('not_in', [noon, given(after(5))])).toEqual([0, 2]);
  }

  test.each([
    ['2024-06-10T11:59:59.999Z', '2024-06-10T12:00:00.000Z', '2024-06-10T12:00:00.001Z'],
    ['2024-06-10T13:00:00+02:00', '2024-06-10T17:30:00+05:30', '2024-06-10T11:00:00-02:00'],
    ['2024-06-10', '2024-06-10 12:00:00', '2024-06-10T12:01'],
  ])('text such as %s compares with a Date by time', async (...texts) => {
    const table = await load('text', [...texts, null]);
    await expectByTime(table);
    expect(await table.count_by_v_before(new Date(8.64e15))).toBe(3);
    expect(await table.count_by_v_in([NOON, '2024-06-10T12:00:00Z', 'never'])).toBe(1);
  });

  test('text that is no date is neither before nor after one', async () => {
    const table = await load('text', ['', 'N/A', 'June']);
    expect([await table.count_by_v_before(NOON), await table.count_by_v_after(NOON)]).toEqual([0, 0]);
  });

  test('a date compares with ISO text by time', async () => {
    const table = await load('timestamptz', [after(-1), NOON, after(1), null]);
    await expectByTime(table, (date) => date.toISOString());
  });

  test.skipIf(isTyped)('epoch milliseconds compare with a Date by time', async () => {
    await expectByTime(await load('integer', [+NOON - 1, +NOON, +NOON + 1, null]));
  });

  test.runIf(title === 'SQLite').each([
    ['seconds', 'integer', [0, +NOON / 1000, +NOON / 1000 + 1]],
    ['seconds as text', 'text', ['0', `${+NOON / 1000}`, `${+NOON / 1000 + 1}`]],
    ['Julian days', 'real', [2460471.5, 2460472, 2460472.25]],
    ['a mixture', '', [+NOON / 1000 - 1, NOON.toISOString(), +NOON + 1]],
  ])('%s compare with a Date by time', async (_, type, values) => {
    await expectByTime(await load(type, [...values, null]));
  });

  test('a bigint equals the same number, and no other', async () => {
    const table = await load('bigint', [1n, 2, 2n ** 53n + 1n]);
    expect(await ids(table.find_all_by_v(1))).toEqual([0]);
    expect(await ids(table.find_all_by_v(2n))).toEqual([1]);
    expect(await ids(table.find_all_by_v_in_order_by_id([1, 2n, 2 ** 53]))).toEqual([0, 1]);
    expect([await table.count_by_v_not(1), await table.count_by_v_not_in([1, 2n])]).toEqual([2, 1]);
    expect([await table.count_by_v(2n ** 53n + 1n), await table.count_by_v_gt(2 ** 53)]).toEqual([1, 1]);
  });

  test.skipIf(isPostgres)('text is not less than a number, and sorts after the numbers', async () => {
    const table = await load('integer', [5, 'N/A', 1, null, 9, '', 3, ' ']);
    expect(await ids(table.find_all_by_v_lt_order_by_id(5))).toEqual([2, 6]);
    expect(await ids(table.find_all_by_v_between_order_by_id(0, 5))).toEqual([0, 2, 6]);
    expect(await ids(table.find_all_by_order_by_v())).toEqual([2, 6, 0, 4, 5, 7, 1, 3]);
    expect(await ids(table.find_all_by_order_by_v_desc())).toEqual([1, 7, 5, 4, 0, 6, 2, 3]);
    expect(await ids(table.find_top2_by_order_by_v())).toEqual([2, 6]);
  });

  test('ignoring case never loses a match', async () => {
    const type = isPostgres ? 'text collate "und-x-icu"' : 'text';
    const text = (...more: string[]) =>
      fc.string({ unit: fc.constantFrom(...'ΟΣσςİiIß\u0307 ', ...more), maxLength: 3 });
    const table = await load(type, ['ΟΔΟΣΤΡΩΜΑ', ...fc.sample(text(), { seed: 1, numRuns: 300 })]);
    expect(await ids(table.findAllByVStartingWithIgnoreCase('ΟΔΟΣ'))).toEqual([0]);
    for (const length of [100, 10_000]) {
      const list = Array.from({ length }, (_, index) => (index ? `É${index}` : 'ΟΔΟΣΤΡΩΜΑ'));
      const listed = await load(length === 100 ? type : 'text', ['ΟΔΟΣΤΡΩΜΑ'], 'lists');
      expect(await listed.countByVInIgnoreCase(list)).toBe(1);
    }
    const operator = fc.constantFrom('eq', 'like', 'containing', 'starting_with', 'ending_with');
    await fc.assert(
      fc.asyncProperty(operator, text('_', '_', '%'), async (name, given) => {
        const exact = await ids(table[`find_all_by_v_${name}`](given));
        expect(await ids(table[`find_all_by_v_${name}_ignore_case`](given))).toEqual(
          expect.arrayContaining(exact),
        );
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test.each(['real', 'double precision', 'numeric', 'integer'])(
    'a long list of fractions is compared with %s',
    async (type) => {
      const table = await load(type, [type === 'integer' ? 8 : 0.1, 7, 9, null]);
      const list = [0.1, 8, 7, ...Array.from({ length: 32_000 }, (_, index) => index + 0.25)];
      expect(await ids(table.find_all_by_v_in_order_by_id(list))).toEqual([0, 1]);
      expect(await ids(table.find_all_by_v_not_in(list))).toEqual([2]);
      expect(await table.count_by_v_not_in(list.slice(3))).toBe(3);
    },
  );

  test('the longest list of dates is compared', async () => {
    const table = await load('timestamptz', [after(-1), NOON]);
    expect(await table.count_by_v_in(Array.from({ length: 32_766 }, (_, index) => after(index)))).toBe(1);
  });

  test('a page is the same part of the whole order, wherever the nulls begin', async () => {
    const table = await load('integer', [2, null, 1, 2, null, 3, null, 1]);
    for (const [orderBy, whole] of [
      [
        ['v_desc', 'id'],
        [5, 0, 3, 2, 7, 1, 4, 6],
      ],
      [
        ['v_desc', 'id_desc'],
        [5, 3, 0, 7, 2, 6, 4, 1],
      ],
    ]) {
      for (const limit of [0, 1, 3, 5, 6, Number.MAX_SAFE_INTEGER]) {
        for (let offset = 0; offset <= 8; offset++) {
          expect(await ids(table.search({}, { orderBy, limit, offset }))).toEqual(
            whole.slice(offset, offset + limit),
          );
        }
      }
    }
  });

  test('delete removes the rows that match, and counts them', async () => {
    const table = await load('integer', [1, null, 2, 3, 1]);
    expect([await table.delete_by_v_in([]), await table.delete_by_v(9)]).toEqual([0, 0]);
    expect(await table.delete_by_v_or_id(1, 3)).toBe(3);
    expect(await ids(table.find_all_by_order_by_id())).toEqual([1, 2]);
    expect(await table.delete_by_v_not(5)).toBe(1);
    expect(await ids(table.find_all_by_order_by_id())).toEqual([1]);
  });
});
