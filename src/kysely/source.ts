import { type Expression, type ExpressionBuilder, isExpression, type Selectable, type SqlBool } from 'kysely';
import type { Simplify } from 'type-fest';
import { check, checkOptions } from '../core/support/check.js';
import type { AsyncSource } from '../finders/query.js';
import { DATE_FORMATS, type DateFormat } from '../sql/dialect.js';
import { Native, type Sql } from '../sql/fragment.js';
import { isBytes, sqlSource } from '../sql/source.js';
import { adapterFor } from './adapter.js';
import { type AnyKysely, type AnyTables, type Database, driverOf } from './database.js';
import { builder } from './expression.js';

interface Options<DB, Name extends keyof DB> {
  /** A condition for every read, count and delete, on any of the table's columns. A function is called each time. */
  readonly where?:
    Expression<SqlBool> | ((eb: ExpressionBuilder<DB, Name>) => Expression<SqlBool>) | undefined;
  /** How the table stores its dates, so that a condition on a `Date` can use an index. */
  readonly dates?: DateFormat | undefined;
}

type AnyOptions = Options<AnyTables, string>;

function checkSetUp(table: string, columns: readonly string[], options: AnyOptions): void {
  check(table && typeof table === 'string', 'kyselySource: the table', 'a name', table);
  const isList =
    Array.isArray(columns) && columns.length && columns.every((name) => name && typeof name === 'string');
  check(
    isList,
    'kyselySource: the columns',
    'an array of one or more names (columnsOf needs an await)',
    columns,
  );
  checkOptions('kyselySource', options, ['where', 'dates']);
  const { where, dates } = options;
  const isCondition = where === undefined || typeof where === 'function' || isExpression(where);
  check(isCondition, 'kyselySource: where', 'a Kysely condition, or a function that returns one', where);
  const isFormat = dates === undefined || DATE_FORMATS.includes(dates);
  check(isFormat, 'kyselySource: dates', `one of ${DATE_FORMATS.join(', ')}`, dates);
}

function scopeOf(where: NonNullable<AnyOptions['where']>): Sql {
  const given = typeof where === 'function' ? where(builder) : where;
  check(isExpression(given), 'kyselySource: what where returns', 'a Kysely condition', given);
  return new Native(given);
}

/** The source for these rows. It takes bytes as values if a column holds them. */
type SourceOf<Row> = AsyncSource<Row, Extract<Row[keyof Row], Uint8Array>>;

/**
 * A source for `finders` over a table in SQLite, PostgreSQL or MySQL. Only these columns can be named or are returned.
 *
 * @example
 * ```ts
 * import { finders } from 'ghost-methods/finders';
 * import { kyselySource } from 'ghost-methods/kysely';
 * import { Kysely, sql, SqliteDialect } from 'kysely';
 * import Database from 'libsql';
 *
 * const dialect = new SqliteDialect({ database: new Database(':memory:') });
 * const db = new Kysely<{ users: { id: number; name: string } }>({ dialect });
 * await sql`create table users as select 1 as id, 'Ada' as name`.execute(db);
 *
 * const users = finders(kyselySource(db, 'users', ['id', 'name']));
 * console.log(await users.findByName('Ada')); // => { id: 1, name: 'Ada' }
 * ```
 */
export function kyselySource<
  DB,
  Table extends keyof DB & string,
  Column extends keyof DB[Table] & string,
  Savepoints extends string[] = [],
>(
  db: Database<DB, Savepoints>,
  table: Table,
  columns: readonly Column[],
  options?: Options<NoInfer<DB>, NoInfer<Table>>,
): SourceOf<Simplify<Pick<Selectable<DB[Table]>, NoInfer<Column> & keyof Selectable<DB[Table]>>>>;
export function kyselySource(
  database: unknown,
  name: string,
  columns: readonly string[],
  options: object = {},
): unknown {
  const db = database as AnyKysely;
  const driver = driverOf('kyselySource', db);
  checkSetUp(name, columns, options);
  const { where, dates }: AnyOptions = options;
  const scope = where && (() => scopeOf(where));
  return { ...sqlSource(adapterFor({ db, driver, name, columns, dates, scope })), accepts: isBytes };
}
