// Where SQLite and PostgreSQL must be asked differently to give the same answer.
import {
  type ControlledTransaction,
  type Expression,
  type Kysely,
  type RawBuilder,
  sql,
  type Transaction,
} from 'kysely';
import { check } from '../core/support/check.js';
import type { Value } from '../finders/query.js';

/** A database or a transaction. The compiler finds `DB` only in the class that it is shown. */
export type Database<DB, Savepoints extends string[]> =
  Kysely<DB> | Transaction<DB> | ControlledTransaction<DB, Savepoints>;

/** A database whose tables are not known. */
export type AnyKysely = Kysely<Record<string, Record<string, unknown>>>;

/** A piece of SQL. */
export type Sql = Expression<unknown>;

/** What differs between databases. */
export interface Dialect {
  /** A value as a parameter that can be compared with this column. */
  bind(value: Value, column: Sql): unknown;
  /** A column or a bound `Date` in a form that compares by time. */
  time(operand: unknown): unknown;
  /** A column as text. */
  text(column: Sql): Sql;
  /** The case-sensitive operator for patterns, and a SQL pattern in its syntax. */
  readonly matches: RawBuilder<unknown>;
  pattern(like: string): string;
  /** The limit to give where there is only an offset. */
  readonly noLimit: number | undefined;
  /** Lists the columns of a table. */
  columns(table: string, schema: string | undefined): RawBuilder<{ name: string }>;
}

const GLOB: Record<string, string> = { '%': '*', _: '?' };

const sqlite: Dialect = {
  bind: (value) =>
    typeof value === 'boolean' ? Number(value) : typeof value === 'object' ? value.toISOString() : value,
  // SQLite keeps dates as text, and its own format differs from JavaScript's.
  time: (operand) => sql`julianday(${operand})`,
  text: (column) => column,
  // Its LIKE ignores case, and only a setting of the whole connection changes that.
  matches: sql`glob`,
  pattern: (like) =>
    like.replace(/\\?([^])/g, (whole, letter: string) => GLOB[whole] ?? letter.replace(/[*?[]/, '[$&]')),
  noLimit: -1,
  columns: (table, schema) =>
    schema === undefined
      ? sql`select name from pragma_table_xinfo(${table}) where hidden <> 1`
      : sql`select name from pragma_table_xinfo(${table}, ${schema}) where hidden <> 1`,
};

/** A name as SQL that no plugin will rewrite. */
export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const postgres: Dialect = {
  // A bare parameter takes its column's type, and 2.5 or 50,000 is an error as a smallint.
  bind(value, column) {
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    const size = Math.abs(Number(value));
    if (Number.isInteger(size) && size < 2 ** 15) return value;
    if (Number.isInteger(size) && size < 2 ** 63) return sql`${BigInt(value).toString()}::bigint`;
    // The column's type where it has fractions and `numeric` where not, so that 0.1 equals the `real` 0.1.
    return sql`case when false then ${column} else ${String(value)}::numeric end`;
  },
  time: (operand) => operand,
  // Enums and UUIDs are strings to TypeScript, but have no `lower` and no `like`.
  text: (column) => sql`cast(${column} as text)`,
  matches: sql`like`,
  pattern: (like) => like,
  noLimit: undefined,
  columns: (table, schema) =>
    sql`select attname as name from pg_attribute
        where attrelid = to_regclass(${(schema === undefined ? [table] : [schema, table]).map(quoted).join('.')})
        and attnum > 0 and not attisdropped order by attnum`,
};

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
