// How much of a table of 50,000 rows each database reads, by its own account.
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { finders } from 'ghost-methods/finders';
import { CompiledQuery } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUILDERS, CONNECTIONS, ids } from './connections.js';

const DIGITS = `(${Array.from({ length: 10 }, (_, digit) => `select ${digit} as d`).join(' union all ')})`;
const NUMBERS = `select 1 + a.d + 10 * b.d + 100 * c.d + 1000 * e.d + 10000 * f.d as n
  from ${DIGITS} a, ${DIGITS} b, ${DIGITS} c, ${DIGITS} e, ${DIGITS} f where f.d < 5`;

// The nth row is from n seconds after 2024 began.
const TIMES = {
  sqlite: ['integer', '1704067200 + n', () => lite.integer({ mode: 'timestamp' })],
  postgres: ['timestamptz', 'to_timestamp(1704067200 + n)', () => pg.timestamp({ withTimezone: true })],
  mysql: ['datetime(6)', "timestamp '2024-01-01 00:00:00' + interval n second", () => my.datetime()],
} as const;

const run = (from: number, step: number) => Array.from({ length: 10 }, (_, index) => from + index * step);

describe.each(CONNECTIONS)('%s', (_, family, connect) => {
  const db = connect();
  const [timeType, time, declareTime] = TIMES[family];
  const types = { id: 'integer', code: 'varchar(60)', kind: 'integer', score: 'integer' };
  beforeAll(async () => {
    await db.create('events', { ...types, id: 'integer primary key', at: timeType });
    const code = family === 'mysql' ? "concat('c', n)" : "'c' || n";
    await db.run(
      `insert into events select n, ${code}, n % 2, case when n % 3 > 0 then n end, ${time} from (${NUMBERS}) numbers`,
    );
    for (const [index, key] of ['code', 'at', 'kind, score'].entries())
      await db.run(`create index events_${index} on events (${key})`);
    await db.run(family === 'mysql' ? 'analyze table events' : 'analyze events');
  });
  afterAll(() => db.close());

  /** Checks that the last statement reads few rows. SQLite does not count them, but says if it scans or sorts a table. */
  async function expectIndexed() {
    const { sql, parameters } = db.statements.at(-1)!;
    if (family === 'sqlite') {
      const plan = (await db.run(`explain query plan ${sql}`, parameters))
        .map(({ detail }) => detail)
        .join('\n');
      expect(plan).toMatch(/events USING/);
      expect(plan).not.toMatch(/^SCAN events$|RIGHT PART|LAST TERM/m);
    } else if (family === 'postgres') {
      const count = (node: any): number =>
        (node['Relation Name']
          ? (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops']
          : 0) + (node.Plans ?? []).reduce((sum: number, child: any) => sum + count(child), 0);
      const [row] = await db.run(`explain (analyze, format json) ${sql}`, parameters);
      expect(count(row['QUERY PLAN'][0].Plan)).toBeLessThanOrEqual(12);
    } else {
      // Its plans give estimates that ignore a limit, so the statement is run and its steps are counted.
      const counters = await db.kysely.connection().execute(async (connection) => {
        await connection.executeQuery(CompiledQuery.raw('flush status'));
        await connection.executeQuery(CompiledQuery.raw(sql, [...parameters]));
        const status = CompiledQuery.raw("show session status like 'Handler_read%'");
        return (await connection.executeQuery<{ Value: string }>(status)).rows;
      });
      const steps = counters.reduce((sum, { Value }) => sum + Number(Value), 0);
      expect(steps).toBeGreaterThan(0);
      expect(steps).toBeLessThanOrEqual(15);
    }
  }

  describe.each(BUILDERS)('through %s', (builder) => {
    const events = (): any => finders(db.source(builder, 'events', { ...types, at: declareTime() }));

    test.each<[string, unknown[], number[]]>([
      ['findAllById', [777], [777]],
      ['findAllByCode', ['c777'], [777]],
      ['findAllByCodeInOrderById', [['c7', 'c8']], [7, 8]],
      ['findTop10ByOrderByAtDesc', [], run(50_000, -1)],
      ['findTop10ByAtNotNullOrderByAt', [], run(1, 1)],
    ])('%s uses an index', async (name, args, expected) => {
      expect(await ids(events()[name](...args))).toEqual(expected);
      await expectIndexed();
    });

    test("a row's time is looked up in the index", async () => {
      const { at } = await events().getById(777);
      expect(await ids(events().findAllByAt(at))).toEqual([777]);
      await expectIndexed();
      const { at: later } = await events().getById(786);
      expect(await ids(events().findAllByAtBetweenOrderByAt(at, later))).toEqual(run(777, 1));
      await expectIndexed();
    });

    test.skipIf(family === 'mysql')('the top 10 by two ascending keys uses their index', async () => {
      expect(await ids(events().findTop10ByOrderByKindAscScoreAsc())).toEqual([
        2, 4, 8, 10, 14, 16, 20, 22, 26, 28,
      ]);
      await expectIndexed();
    });

    test.runIf(family === 'mysql')('starting_with uses an index', async () => {
      expect(await events().countByCodeStartingWith('c4999')).toBe(11);
      await expectIndexed();
    });
  });
});
