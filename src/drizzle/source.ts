import { type Column, entityKind, getTableColumns, is, SQL, Table } from 'drizzle-orm';
import type { Simplify } from 'type-fest';
import { check, checkOptions } from '../core/support/check.js';
import type { AsyncSource } from '../finders/query.js';
import { Native, type Sql } from '../sql/fragment.js';
import { mysql } from '../sql/mysql/dialect.js';
import { postgres } from '../sql/postgres/dialect.js';
import { isBytes, sqlSource } from '../sql/source.js';
import { sqlite } from '../sql/sqlite.js';
import { adapterFor, type AnyDrizzle } from './adapter.js';

// By name, so that a program loads only the dialect that it uses.
const DIALECTS = new Map([
  ['SQLiteTable', sqlite],
  ['PgTable', postgres],
  ['MySqlTable', mysql],
]);

type KeyOf<From extends Table> = keyof From['$inferSelect'] & string;

/** The values that these columns take beyond the usual: bytes, and whatever a custom type holds. */
type OwnOf<Of extends Column> = Of extends { dataType: 'custom' | 'buffer' }
  ? Exclude<Extract<Of['_']['data'], object>, Date | readonly unknown[]>
  : never;

interface Options<From extends Table, Key> {
  /** The only columns that can be named or are returned, by their keys in the table. Without it, all can. */
  readonly columns?: readonly Key[] | undefined;
  /** A condition for every read, count and delete, on any of the table's columns. A function is called each time. */
  readonly where?: SQL | ((table: From) => SQL | undefined) | undefined;
}

function columnsFor(table: Table, keys: readonly string[] | undefined): Record<string, Column> {
  const all = getTableColumns(table);
  if (keys === undefined) return all;
  check(Array.isArray(keys) && keys.length, 'drizzleSource: columns', 'an array of one or more keys', keys);
  for (const key of keys) {
    if (typeof key !== 'string' || !Object.hasOwn(all, key))
      check(false, 'drizzleSource: each column', `one of ${Object.keys(all).join(', ')}`, key);
  }
  return Object.fromEntries(keys.map((key: string) => [key, all[key]]));
}

function scopeOf(where: NonNullable<Options<Table, string>['where']>, table: Table): Sql {
  const given = typeof where === 'function' ? where(table) : where;
  // An `and` of nothing is undefined, which Drizzle takes for every row.
  check(is(given, SQL), 'drizzleSource: what where returns', 'a Drizzle condition', given);
  return new Native(given);
}

/**
 * A source for `finders` over a Drizzle table in SQLite, PostgreSQL or MySQL. `db` may be a transaction.
 *
 * @example
 * ```ts
 * import { integer, pgTable, text } from 'drizzle-orm/pg-core';
 * import { drizzle } from 'drizzle-orm/pglite';
 * import { drizzleSource } from 'ghost-methods/drizzle';
 * import { finders } from 'ghost-methods/finders';
 *
 * const db = drizzle();
 * await db.execute(`create table users as select 1 as id, 'Ada' as name`);
 *
 * const users = finders(drizzleSource(db, pgTable('users', { id: integer(), name: text() })));
 * console.log(await users.findByName('Ada')); // => { id: 1, name: 'Ada' }
 * await db.$client.close();
 * ```
 */
export function drizzleSource<From extends Table, Key extends KeyOf<From> = KeyOf<From>>(
  db: { select(): unknown; delete(table: NoInfer<From>): unknown },
  table: From,
  options?: Options<NoInfer<From>, Key>,
): AsyncSource<Simplify<Pick<From['$inferSelect'], NoInfer<Key>>>, OwnOf<From['_']['columns'][NoInfer<Key>]>>;
export function drizzleSource(database: unknown, table: Table, options: object = {}): unknown {
  const db = database as AnyDrizzle;
  const isDatabase = typeof db?.select === 'function' && typeof db.delete === 'function';
  check(isDatabase, 'drizzleSource: the database', 'a Drizzle database or transaction', db);
  const dialect = is(table, Table) && DIALECTS.get((table.constructor as typeof Table)[entityKind]);
  check(dialect, 'drizzleSource: the table', 'made by pgTable, mysqlTable or sqliteTable', table);
  checkOptions('drizzleSource', options, ['columns', 'where']);
  const { columns: keys, where }: Options<Table, string> = options;
  const isCondition = where === undefined || typeof where === 'function' || is(where, SQL);
  check(isCondition, 'drizzleSource: where', 'a Drizzle condition, or a function that returns one', where);

  const columns = columnsFor(table, keys);
  const scope = where && (() => scopeOf(where, table));
  return {
    ...sqlSource(adapterFor({ db, dialect, table, columns, scope })),
    accepts: (value: object, field: string) => isBytes(value) || columns[field]?.dataType === 'custom',
  };
}
