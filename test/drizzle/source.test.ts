import { and, eq, or, sql } from 'drizzle-orm';
import { Cache } from 'drizzle-orm/cache/core';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import * as lite from 'drizzle-orm/sqlite-core';
import { drizzleSource } from 'ghost-methods/drizzle';
import { finders } from 'ghost-methods/finders';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { CONNECTIONS, ids } from '../sql/connections.js';

class Money {
  constructor(readonly cents: number) {}
}
const MONEY = {
  dataType: () => 'integer',
  toDriver: ({ cents }: Money) => cents,
  fromDriver: (cents: unknown) => new Money(Number(cents)),
};
const BACKWARDS = {
  dataType: () => 'text',
  toDriver: (text: string) => sql`${[...text].reverse().join('')}`,
  fromDriver: (text: unknown) => [...String(text)].reverse().join(''),
};

const columnsIn = (core: any, integer: () => any, paid: unknown, placedAt: unknown) => ({
  id: integer().primaryKey(),
  shopId: integer(),
  note: core.text('a "remark"'),
  total: core.customType(MONEY)(),
  code: core.customType(BACKWARDS)(),
  paid,
  placedAt,
});

const SCHEMAS = {
  sqlite: [
    'integer',
    lite.sqliteTable(
      'orders',
      columnsIn(
        lite,
        lite.integer,
        lite.integer({ mode: 'boolean' }),
        lite.integer({ mode: 'timestamp' }),
      ) as any,
    ),
  ],
  postgres: [
    'timestamp',
    pg.pgTable('orders', columnsIn(pg, pg.integer, pg.boolean(), pg.timestamp()) as any),
  ],
  mysql: ['datetime', my.mysqlTable('orders', columnsIn(my, my.int, my.boolean(), my.datetime()) as any)],
} as const;

/** Keeps every result until one of its tables is written to. */
class CacheOfAll extends Cache {
  results = new Map<string, { rows: any[]; tables: string[] }>();
  strategy = () => 'all' as const;
  get = async (key: string) => this.results.get(key)?.rows;
  put = async (key: string, rows: any[], tables: string[]) => void this.results.set(key, { rows, tables });
  onMutate = async ({ tables: written }: any) =>
    this.results.forEach(
      ({ tables }, key) => tables.some((name) => written.includes(name)) && this.results.delete(key),
    );
}

const day = (n: number) => new Date(Date.UTC(2024, 5, n));
const ROWS = [1, 2, 1, 1].map((shopId, id) => ({
  id,
  shopId,
  note: `note ${id}`,
  total: new Money([900, 10_000, 500, 500][id]),
  code: `ab${id}`,
  paid: id < 2,
  placedAt: id < 3 ? day(id + 1) : null,
}));

describe.each(CONNECTIONS)('%s', (_, family, connect) => {
  const connection = connect();
  const db = connection.drizzle({ casing: 'snake_case' });
  const [timeType, table]: readonly [string, any] = SCHEMAS[family];
  const orders = (options?: object, database = db): any =>
    finders(drizzleSource(database, table, options), { writable: true });
  beforeEach(async () => {
    const types = { id: 'integer', shop_id: 'integer', 'a "remark"': 'text', total: 'integer', code: 'text' };
    await connection.create('orders', { ...types, paid: 'boolean', placed_at: timeType });
    await db.insert(table).values(ROWS);
  });
  afterAll(() => connection.close());

  test('rows are mapped, whichever way they are fetched', async () => {
    expect(await orders().findAllByOrderById()).toStrictEqual(ROWS);
    expect(await orders().findTop9ByOrderByPlacedAtDesc()).toStrictEqual([2, 1, 0, 3].map((id) => ROWS[id]));
    expect(await orders().findTop2ByOrderByTotalAscPlacedAtAsc()).toStrictEqual(ROWS.slice(2));
  });

  test.each<[string, unknown[], number[]]>([
    ['paid', [true], [0, 1]],
    ['placedAt', [day(2)], [1]],
    ['placedAt', ['2024-06-02T02:00+02:00'], [1]],
    ['placedAtBefore', [new Date(+day(2) + 1)], [0, 1]],
    ['total', [new Money(500)], [2, 3]],
    ['totalGreaterThan', [new Money(500)], [0, 1]],
    ['totalNotIn', [[new Money(500), new Money(900)]], [1]],
    ['codeIn', [['ab1', '2ba']], [1]],
    ['noteEndingWith', [' 3'], [3]],
  ])('the value for %s is mapped (%#)', async (key, [value], expected) => {
    expect(await ids(orders().search({ [key]: value }, { orderBy: 'id' }))).toEqual(expected);
  });

  test('a value that its column cannot take is refused', async () => {
    await expect(orders().deleteByPlacedAtAfter('soon')).rejects.toMatchObject({ code: 'INVALID_QUERY' });
    expect(() => orders().findByNote(new Money(1))).toThrow(TypeError);
    expect(() => orders().findByNote(sql`note`)).toThrow(TypeError);
    expect(() => orders().findByTotal({ cents: 500 })).toThrow(TypeError);
  });

  test('only the listed columns are named or returned', async () => {
    const listed = orders({ columns: ['id', 'paid'] });
    expect(await listed.findTop1ByOrderByPaidDescIdAsc()).toEqual([{ id: 0, paid: true }]);
    expect('findByNote' in listed).toBe(false);
  });

  test.each([
    ['a condition', () => eq(table.shopId, 1)],
    ['a function', () => (given: any) => or(eq(given.shopId, 1), eq(given.id, 0))],
    ['raw SQL with an or', () => sql`id = 0 or shop_id = ${1}`],
  ])('where, as %s, holds for every read, count and delete', async (_, where) => {
    const ours = orders({ columns: ['id', 'placedAt'], where: where() });
    expect(await ids(ours.findAllByIdOrId(1, 2))).toEqual([2]);
    expect(await ids(ours.findTop9ByOrderByPlacedAtDesc())).toEqual([2, 0, 3]);
    expect([await ours.countAll(), await ours.existsById(1)]).toEqual([3, false]);
    expect(await ours.deleteByIdOrPlacedAtNull(1)).toBe(1);
    expect(await ids(orders().findAllByOrderById())).toEqual([0, 1, 2]);
  });

  test('a function is asked at each query, and must give a condition', async () => {
    const conditions = [eq(table.shopId, 1), eq(table.shopId, 2), and()];
    const scoped = orders({ where: () => conditions.shift() });
    expect([await scoped.countAll(), await scoped.countAll()]).toEqual([3, 1]);
    await expect(scoped.deleteByIdGt(0)).rejects.toThrow('what where returns must be a Drizzle condition');
  });

  test('a delete in a transaction is rolled back with it', async () => {
    let deleted: unknown;
    // The driver for SQLite is synchronous, and so must its transactions be.
    const work = (inside: any) => {
      const count = (deleted = orders({}, inside).deleteByShopId(1));
      return family === 'sqlite' ? inside.rollback() : count.then(() => inside.rollback());
    };
    await expect((async () => db.transaction(work))()).rejects.toThrow('Rollback');
    expect([await deleted, await orders().countAll()]).toEqual([3, 4]);
  });

  test.skipIf(family === 'sqlite')("Drizzle's cache drops a page when its table changes", async () => {
    const cache = new CacheOfAll();
    const cached = orders({}, connection.drizzle({ casing: 'snake_case', cache }));
    expect(await ids(cached.findTop2ByOrderByPlacedAtDesc())).toEqual([2, 1]);
    expect(cache.results.size).toBe(1);
    await cached.deleteById(2);
    expect(await ids(cached.findTop2ByOrderByPlacedAtDesc())).toEqual([1, 0]);
  });

  test.runIf(family === 'sqlite')(
    'a blob holds bytes, or a bigint that is in order as a number',
    async () => {
      const blobs = lite.sqliteTable('blobs', {
        id: lite.integer(),
        big: lite.blob({ mode: 'bigint' }),
        hash: lite.blob({ mode: 'buffer' }),
      });
      await connection.create('blobs', { id: 'integer', big: 'blob', hash: 'blob' });
      await db
        .insert(blobs)
        .values([10n, 9n, 10n ** 30n].map((big, id) => ({ id, big, hash: Buffer.from([id]) })));
      const found: any = finders(drizzleSource(db, blobs));
      expect(await ids(found.findTop2ByOrderByBigAscIdAsc())).toEqual([1, 0]);
      expect([await ids(found.findAllByBigLessThan(10n)), await found.countByBig(10n ** 30n + 1n)]).toEqual([
        [1],
        0,
      ]);
      expect([await found.countByBig(10n ** 30n), (await found.getByHash(Buffer.from([1]))).id]).toEqual([
        1, 1,
      ]);
    },
  );

  test.runIf(family === 'postgres')(
    "a table's schema is kept, and a custom timestamp finds its own row",
    async () => {
      const moment = pg.customType<{ data: Date; driverData: string }>({
        dataType: () => 'timestamptz',
        toDriver: (date) => date.toISOString(),
        fromDriver: (text) => new Date(text),
      });
      await connection.run('create schema if not exists audit');
      await connection.run('drop table if exists audit.orders');
      await connection.run(
        "create table audit.orders as select timestamptz '2024-06-01 00:00:00.000500Z' as at",
      );
      const log: any = finders(drizzleSource(db, pg.pgSchema('audit').table('orders', { at: moment() })), {
        writable: true,
      });
      expect(await log.findTop2ByOrderByAtDesc()).toEqual([{ at: day(1) }]);
      expect([await log.deleteByAtAfter(day(1)), await log.deleteByAt(day(1))]).toEqual([0, 1]);
    },
  );
});

test.each<[string, (db: any, table: any) => unknown[]]>([
  ['the database must be a Drizzle database', (_, table) => [{}, table]],
  ['the table must be made by pgTable', (db) => [db, 'orders']],
  ['each option must be one of columns, where', (db, table) => [db, table, { were: 1 }]],
  ['columns must be an array of one or more keys', (db, table) => [db, table, { columns: [] }]],
  ['each column must be one of id, shopId', (db, table) => [db, table, { columns: ['shop_id'] }]],
  ['where must be a Drizzle condition', (db, table) => [db, table, { where: { shopId: 1 } }]],
])('bad set-up is refused at once: %s', (message, args) => {
  const [[, , connect]] = CONNECTIONS;
  expect(() => (drizzleSource as any)(...args(connect().drizzle(), SCHEMAS.sqlite[1]))).toThrow(message);
});

test('a text operator on a list is refused, since it would find and delete by part of an item', async () => {
  const db = drizzle();
  await db.execute(`create table posts as select array['bored'] as tags, '["bored"]'::jsonb as roles`);
  const table = pg.pgTable('posts', { tags: pg.text().array(), roles: pg.jsonb().$type<string[]>() });
  const posts: any = finders(drizzleSource(db, table), { writable: true });
  for (const name of ['findByTagsContaining', 'deleteByTagsContaining', 'deleteByRolesNotContaining']) {
    await expect(posts[name]('red')).rejects.toMatchObject({
      code: 'INVALID_QUERY',
      message: expect.stringContaining('holds a list or JSON'),
    });
  }
  expect(await posts.countByTagsNotNull()).toBe(1);
  await db.$client.close();
});
