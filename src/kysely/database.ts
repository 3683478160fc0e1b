import { type ControlledTransaction, type FunctionModule, type Kysely, sql, type Transaction } from 'kysely';
import { check } from '../core/support/check.js';
import type { Clocks } from '../sql/clocks.js';
import type { Dialect } from '../sql/dialect.js';
import { mysql } from '../sql/mysql/dialect.js';
import { postgres } from '../sql/postgres/dialect.js';
import { sqlite } from '../sql/sqlite.js';

/**
 * A database or a transaction, read-only or not. `DB` is found by shape, since Kysely 0.28 has no `ReadonlyKysely`
 * to import, and one compared with the classes gives the compiler a wrong `DB`.
 */
export type Database<DB, Savepoints extends string[]> =
  | { readonly fn: FunctionModule<DB, keyof DB>; readonly isTransaction: boolean }
  | NoInfer<Kysely<DB> | Transaction<DB> | ControlledTransaction<DB, Savepoints>>;

/** Tables that are not known. */
export type AnyTables = Record<string, Record<string, unknown>>;

/** A database whose tables are not known. */
export type AnyKysely = Kysely<AnyTables>;

/** What is known of a database. */
export interface Driver {
  readonly dialect: Dialect;
  clocks?: Clocks;
  /** For each table, the names in the database of those columns that plugins would misspell. */
  readonly storedNames: Map<string, ReadonlyMap<string, string>>;
}

// By how each writes a name and a parameter, which holds for any driver.
const DIALECTS = new Map([
  ['"a" ?', sqlite],
  ['"a" $1', postgres],
  ['`a` ?', mysql],
]);

// The key is Kysely's adapter, which a database shares with its transactions and with what `withSchema` gives.
const drivers = new WeakMap<object, Driver>();

function dialectOf(caller: string, db: AnyKysely): Dialect {
  const sample = sql`${sql.id('a')} ${1}`.compile(db.withoutPlugins());
  if (!sample.queryId) throw new TypeError(`${caller} needs Kysely 0.28 or later, and this one is older`);
  const dialect = DIALECTS.get(sample.sql);
  if (dialect) return dialect;
  throw new TypeError(
    `${caller}: only SQLite, PostgreSQL and MySQL are supported; for another database, write a Source`,
  );
}

/** What is known of a database, once it is checked to be one that will do. */
export function driverOf(caller: string, db: AnyKysely): Driver {
  check(typeof db?.selectFrom === 'function', `${caller}: the database`, 'a Kysely instance', db);
  const { adapter } = db.getExecutor();
  let driver = drivers.get(adapter);
  if (!driver) drivers.set(adapter, (driver = { dialect: dialectOf(caller, db), storedNames: new Map() }));
  return driver;
}
