import { type ControlledTransaction, type FunctionModule, type Kysely, sql, type Transaction } from 'kysely';
import { check } from '../core/support/check.js';
import type { AnyTables, Dialect } from './dialect.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

/**
 * A database or a transaction, read-only or not. `DB` is found by shape, since Kysely 0.28 has no `ReadonlyKysely`
 * to import, and one compared with the classes gives the compiler a wrong `DB`.
 */
export type Database<DB, Savepoints extends string[]> =
  | { readonly fn: FunctionModule<DB, keyof DB>; readonly isTransaction: boolean }
  | NoInfer<Kysely<DB> | Transaction<DB> | ControlledTransaction<DB, Savepoints>>;

/** A database whose tables are not known. */
export type AnyKysely = Kysely<AnyTables>;

/** The dialect of a database, told by how it writes a name and a parameter. That holds for any driver. */
export function dialectOf(caller: string, db: AnyKysely): Dialect {
  check(typeof db?.selectFrom === 'function', `${caller}: the database`, 'a Kysely instance', db);
  const sample = sql`${sql.id('a')} ${1}`.compile(db.withoutPlugins()).sql;
  if (sample === '"a" ?') return sqlite;
  if (sample === '"a" $1') return postgres;
  throw new TypeError(
    `${caller}: only SQLite and PostgreSQL are supported; for another database, write a Source`,
  );
}
