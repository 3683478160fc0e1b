// What the databases do with the statements, by their own account.
import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { CompiledQuery, sql } from 'kysely';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createTable, DATABASES, sqlite } from '../support/databases.js';

const ids = (rows: any[]) => rows.map(({ id }) => id);

/** A database, and a way to ask it about the last statement that it ran. */
function watched(open: typeof sqlite) {
  let last: CompiledQuery;
  const db = open({ log: ({ query }) => void (last = query) });
  const explain = async (command: string) =>
    (await db.executeQuery<any>(CompiledQuery.raw(`${command} ${last.sql}`, [...last.parameters]))).rows;
  return { db, explain };
}

describe.each(DATABASES.filter(([title]) => title !== 'SQLite'))('%s', (_, open) => {
  const { db, explain } = watched(open);
  const columns = ['id', 'score', 'rare', 'at', 'day', 'stamp', 'epoch', 'name'];
  const source = (options?: object): any => finders(kyselySource(db, 'scores', columns, options));
  beforeAll(async () => {
    await sql`drop table if exists scores`.execute(db);
    await sql`create table scores as select id, id % 100 as tenant, case when id % 2 = 0 then id end as score,
      case when id <= 3 then id end as rare, to_timestamp(id * 86400) as at, date '1970-01-01' + id as day,
      timestamp '1970-01-01' + id * interval '1 day' as stamp, id::bigint * 86400 as epoch, 'Item ' || id as name
      from generate_series(1, 20000) as id`.execute(db);
    for (const key of [...columns, 'tenant, score'])
      await sql.raw(`create index on scores (${key})`).execute(db);
    await sql`analyze scores`.execute(db);
  });
  afterAll(() => db.destroy());

  async function rowsRead(): Promise<number> {
    const count = (node: any): number =>
      (node['Relation Name']
        ? (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops']
        : 0) + (node.Plans ?? []).reduce((sum: number, child: any) => sum + count(child), 0);
    const [
      {
        'QUERY PLAN': [{ Plan }],
      },
    ] = await explain('explain (analyze, format json)');
    return count(Plan);
  }
  const down = (from: number, step: number) => Array.from({ length: 10 }, (_, index) => from - index * step);

  test.each([
    ['findTop10ByOrderByIdDesc', down(20_000, 1)],
    ['findTop10ByOrderByScoreDesc', down(20_000, 2)],
    ['findTop10ByOrderByScoreDescIdDesc', down(20_000, 2)],
    ['findTop10ByOrderByScore', down(2, -2)],
  ])('%s reads about ten rows', async (name, expected) => {
    expect(ids(await source()[name]())).toEqual(expected);
    expect(await rowsRead()).toBeLessThanOrEqual(11);
  });

  test('ignore_case uses an index on lower', async () => {
    await sql`create index on scores (lower(name))`.execute(db);
    await sql`analyze scores`.execute(db);
    expect(ids(await source().findAllByNameIgnoreCase('ITEM 7'))).toEqual([7]);
    expect(await rowsRead()).toBe(1);
    expect(await source().countByNameInIgnoreCase(['ITEM 7', 'item 8', 'Ítem 9'])).toBe(2);
    expect(await rowsRead()).toBe(2);
  });

  test('a list of fractions is a constant, and is not parsed again for each row', async () => {
    await source().countByScoreIn([0.5, 1.5]);
    expect(JSON.stringify(await explain('explain'))).toContain("ANY ('{0.5,1.5}'::numeric[])");
  });

  test('the nulls that fill up a top ten are not all read', async () => {
    const found = await source().findTop10ByOrderByRareDesc();
    expect(found.map(({ rare }: any) => rare)).toEqual([3, 2, 1, ...Array(7).fill(null)]);
    expect(await rowsRead()).toBeLessThanOrEqual(20);
  });

  test('a page within a scope reads no further than its end', async () => {
    const scores = source({ where: (eb: any) => eb('tenant', '=', 4) });
    expect(ids(await scores.search({}, { orderBy: 'score_desc', limit: 10, offset: 20 }))).toEqual(
      down(17_904, 100),
    );
    expect(await rowsRead()).toBe(30);
  });

  test.each([['at'], ['day'], ['stamp'], ['epoch', 'seconds']])(
    'a Date is looked up in the index of %s',
    async (column, dates?) => {
      const [from, to] = [100, 110].map((day) => new Date((day + 0.5) * 86_400_000));
      const found = await source({ dates })[`find_all_by_${column}_gt_and_${column}_lte`](from, to);
      expect([found.length, await rowsRead()]).toEqual([10, 10]);
    },
  );
});

describe('SQLite', () => {
  // One for each test, since libsql leaves an `explain` open, and its table then cannot be dropped.
  let { db, explain } = {} as ReturnType<typeof watched>;
  beforeEach(() => void ({ db, explain } = watched(sqlite)));
  const plan = async () => (await explain('explain query plan')).map(({ detail }) => detail).join('; ');
  afterEach(() => db.destroy());

  const MIDNIGHT = Date.UTC(2024, 5, 10);
  const TIMES = [-86_400_000, -1000, -1, 0, 1, 500, 1000, 60_000, 86_400_000].map(
    (time) => new Date(MIDNIGHT + time),
  );
  const iso = (date: Date) => date.toISOString();
  const plain = (date: Date) => iso(date).slice(0, -1).replace('T', ' ');

  test.each<[string, string, (date: Date) => unknown]>([
    ['iso', 'with milliseconds', iso],
    ['iso', 'without a zero fraction', (date) => iso(date).replace('.000', '')],
    ['sql', 'with milliseconds', plain],
    ['sql', 'at their shortest', (date) => plain(date).replace(/( 00:00:00)?\.000$/, '')],
    ['seconds', 'since 1970', (date) => +date / 1000],
    ['milliseconds', 'since 1970', Number],
  ])("with dates: '%s', stored %s, a Date is looked up in the index", async (dates, _, store) => {
    await createTable(
      db,
      'events',
      { id: 'integer', at: 'datetime' },
      TIMES.map((date, id) => ({ id, at: store(date) })),
    );
    await sql`create index by_time on events (at)`.execute(db);
    const events: any = finders(kyselySource(db, 'events', ['id', 'at'], { dates: dates as any }));
    const array: any = finders(TIMES.map((at, id) => ({ id, at })));
    for (const date of TIMES) {
      const calls = {
        eq: [date],
        lt: [date],
        lte: [date],
        gt: [date],
        gte: [date],
        between: [TIMES[1], date],
        in: [[date, TIMES[5]]],
        not: [date],
        not_in: [[date]],
      };
      for (const [operator, args] of Object.entries(calls)) {
        const name = `find_all_by_at_${operator}`;
        expect(ids(await events[name](...args)).sort(), name).toEqual(ids(array[name](...args)));
        if (!operator.startsWith('not'))
          expect(await plan(), name).toMatch(/^SEARCH events USING INDEX by_time/);
      }
    }
    expect(await events.countByAtBetween(new Date(-8.64e15), new Date(8.64e15))).toBe(TIMES.length);
  });

  test('the option settles milliseconds that would be taken for seconds', async () => {
    await createTable(db, 'births', { at: 'integer' }, [{ at: Date.UTC(1971, 0) }]);
    const births: any = finders(kyselySource(db, 'births', ['at'], { dates: 'milliseconds' }));
    expect(await births.countByAtBefore(new Date('1990-01-01'))).toBe(1);
  });

  test.each(['Asc', 'Desc'])('a top ten in the order %s sorts nothing', async (direction) => {
    await createTable(db, 'scores', { id: 'integer', score: 'integer' }, []);
    await sql`create index by_score on scores (score)`.execute(db);
    await (finders(kyselySource(db, 'scores', ['id', 'score'])) as any)[
      `findTop10ByOrderByScore${direction}`
    ]();
    expect(await plan()).toBe('SCAN scores USING INDEX by_score');
  });
});
