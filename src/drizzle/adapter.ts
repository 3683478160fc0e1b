import {
  type Column,
  getTableName,
  Param,
  SQL,
  sql,
  type SQLChunk,
  StringChunk,
  type Table,
} from 'drizzle-orm';
import type { Adapter, Row } from '../sql/adapter.js';
import { UTC_CLOCKS } from '../sql/clocks.js';
import type { Dialect } from '../sql/dialect.js';
import { Native, Sql } from '../sql/fragment.js';
import { fieldOf } from './mapping.js';

/** The builders of Drizzle's three dialects, as far as they are alike. */
interface Builder {
  from(table: Table | SQL): Builder;
  where(condition: SQL): Builder;
  orderBy(...items: SQL[]): Builder;
  limit(limit: number): Builder;
  offset(offset: number): Builder;
  returning(fields: object): Builder;
  getSQL(): SQL;
  getUsedTables?(): string[];
  execute(): Promise<Row[]>;
  /** Only SQLite's have it. */
  all?(): Row[] | Promise<Row[]>;
}

/** A database or a transaction. */
export interface AnyDrizzle {
  select(fields: object): Builder;
  delete(table: Table): Builder;
}

/** What `drizzleSource` was given, once checked. */
export interface SetUp extends Pick<Adapter, 'scope'> {
  readonly db: AnyDrizzle;
  readonly dialect: Dialect;
  readonly table: Table;
  readonly columns: Readonly<Record<string, Column>>;
}

function chunksOf(fragment: Sql, chunks: SQLChunk[] = []): SQLChunk[] {
  if (fragment instanceof Native) chunks.push(fragment.expression as SQLChunk);
  fragment.texts.forEach((text, index) => {
    if (text) chunks.push(new StringChunk(text));
    if (index === fragment.parts.length) return;
    const part = fragment.parts[index];
    if (part instanceof Sql) chunksOf(part, chunks);
    else chunks.push(new Param(part));
  });
  return chunks;
}

const expressionOf = (fragment: Sql): SQL => new SQL(chunksOf(fragment));

// At once, and not when it is awaited: by then a synchronous driver's transaction would be over.
const run = (statement: Builder): Promise<Row[]> => Promise.resolve(statement.all?.() ?? statement.execute());

const mapValues = <From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Runs a table's statements through Drizzle. */
export function adapterFor({ db, dialect, table, columns, scope }: SetUp): Adapter {
  const keys = Object.keys(columns);
  // A key may be too long for a name, or differ from another only by case.
  const aliasOf = (key: string): string => `column_${keys.indexOf(key)}`;

  return {
    name: getTableName(table),
    dialect,
    // Drizzle takes a date or a timestamp from the driver as text, and reads that in UTC.
    driver: { clocks: UTC_CLOCKS },
    fields: new Map(keys.map((key) => [key, fieldOf(columns[key])])),
    scope,

    select({ where, orderBy, limit, offset }, detour) {
      const matching = (fields: object): Builder => db.select(fields).from(table).where(expressionOf(where));
      let select: Builder;
      if (detour) {
        const aliased = mapValues(columns, (column, key) => sql`${column}`.as(aliasOf(key)));
        const inner = matching(aliased);
        const { from, orderBy: order } = detour(new Native(sql`(${inner.getSQL()})`), aliasOf);
        const mapped = mapValues(columns, (column, key) =>
          sql`${sql.identifier(aliasOf(key))}`.mapWith(column),
        );
        // Drizzle's cache drops a result when one of these tables is written to, and cannot see them in nested SQL.
        const usedTables = inner.getUsedTables?.();
        select = db.select(mapped).from(Object.assign(expressionOf(from), { usedTables }));
        orderBy = order;
      } else select = matching(columns);
      if (orderBy.length) select = select.orderBy(...orderBy.map(expressionOf));
      if (limit !== undefined) select = select.limit(limit);
      return run(offset ? select.offset(offset) : select);
    },

    async summarize(expressions, where) {
      const select = db.select(mapValues(expressions, expressionOf)).from(table).where(expressionOf(where));
      return (await run(select))[0];
    },

    async delete(where) {
      const statement = db.delete(table).where(expressionOf(where));
      // Each driver has its own place for the count, and some have none.
      if (dialect.returnsDeleted) return (await run(statement.returning({ one: sql`1` }))).length;
      const [result] = [await run(statement)].flat();
      return Number(result.affectedRows ?? result.rowsAffected);
    },
  };
}
