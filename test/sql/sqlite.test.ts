import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { afterAll, expect, test } from 'vitest';
import { CONNECTIONS, ids } from './connections.js';

const [[, , connect]] = CONNECTIONS;
const db = connect();
afterAll(() => db.close());

const NOON = new Date('2024-06-10T12:00:00Z');

test("with dates: 'seconds', a number beside a Date is sent as it is", async () => {
  const table = await db.column('t', 'integer', [`${+NOON / 1000}`, '1718064000', '5'], { dates: 'seconds' });
  expect(await table.deleteByVNotIn([NOON, 1718064000])).toBe(1);
  expect(await ids(table.findAll())).toEqual([0, 1]);
});

test('text is read as a Date would read it', async () => {
  const texts = [
    '2024-06-10T14:00:00+0200',
    '2024-06-10 12:00:00+00',
    '2024-06-10t12:00:00.0009z',
    '12:00',
    'now',
  ];
  const table = await db.column(
    't',
    'text',
    texts.map((text) => `'${text}'`),
  );
  expect(await ids(table.findAllByV(NOON))).toEqual([0, 1, 2]);
  expect(await ids(table.findAllByVAfter(new Date(0)))).toEqual([0, 1, 2]);
  expect(await ids(table.findAllByVNot(NOON))).toEqual([3, 4]);
});

test('a bigint beyond 64 bits is compared exactly', async () => {
  const table = await db.column('t', 'integer', ['5', '9223372036854775807', '1e22', 'null']);
  const found = (operator: string, value: unknown) => ids(table[`find_all_by_v_${operator}`](value));
  expect([
    await found('eq', 10n ** 21n),
    await found('eq', 10n ** 22n),
    await found('eq', 10n ** 22n + 1n),
  ]).toEqual([[], [2], []]);
  expect([await found('lt', 10n ** 22n + 1n), await found('lte', 10n ** 22n - 1n)]).toEqual([
    [0, 1, 2],
    [0, 1],
  ]);
  expect([await found('gte', 10n ** 22n + 1n), await found('gt', 10n ** 22n - 1n)]).toEqual([[], [2]]);
  expect([await found('not', 10n ** 22n + 1n), await found('in', [5n, -(10n ** 400n)])]).toEqual([
    [0, 1, 2],
    [0],
  ]);
});

test("with dates: 'iso', a list that leaves no room for its range is refused by us", async () => {
  const table = await db.column('t', 'text', [`'${NOON.toISOString()}'`], { dates: 'iso' });
  const dates = Array.from({ length: 32_766 }, (_, index) => new Date(+NOON + index));
  await expect(table.countByVIn(dates)).rejects.toMatchObject({ name: 'RangeError', code: 'INVALID_QUERY' });
  expect(await table.countByVIn(dates.slice(0, -2))).toBe(1);
});

test('the top 10 by two ascending keys tests few rows', async () => {
  await db.run(`create table pairs as with recursive numbers (id) as (select 1 union all select id + 1 from numbers limit 1000)
    select id, id % 2 as a, nullif(id, 2) as b from numbers`);
  await db.run('create index pairs_in_order on pairs (a, b)');
  // This scope is an error for any row far from the start of the index.
  const where = (eb: any) =>
    eb(eb.fn('json', [eb.case().when('id', '<', 100).then('1').else('?').end()]), 'is not', null);
  const pairs: any = finders(kyselySource(db.kysely, 'pairs', ['id', 'a', 'b'], { where }));
  expect(await ids(pairs.findTop3ByOrderByAAscBAsc())).toEqual([4, 6, 8]);
  await expect(pairs.countAll()).rejects.toThrow('malformed JSON');
});
