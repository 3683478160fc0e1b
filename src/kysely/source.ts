import { type Expression, type ExpressionBuilder, isExpression, type Selectable, type SqlBool } from 'kysely';
import type { Simplify } from 'type-fest';
import { check, checkOptions } from '../core/support/check.js';
import { show } from '../core/support/show.js';
import { invalidQuery, type Query, type Source } from '../finders/query.js';
import { type AnyKysely, type Database, dialectOf } from './database.js';
import { descendingByIndex } from './descending.js';
import {
  type AnyTables,
  builder,
  DATE_FORMATS,
  type DateFormat,
  type Predicate,
  type Sql,
} from './dialect.js';
import { nameInDatabase, referenceTo } from './names.js';
import { type Table, whereSql } from './where.js';

// SQLite's limit on the values in one statement, which is below PostgreSQL's.
const MAX_SQL_PARAMETERS = 32_766;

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

function checkSize(table: string, { where, limit, offset }: Query): void {
  // An offset brings a limit with it.
  let size = offset ? 2 : Number(limit !== undefined);
  for (const conditions of where) {
    for (const { value } of conditions)
      size += Array.isArray(value) ? value.length : Number(value !== undefined);
  }
  if (size <= MAX_SQL_PARAMETERS) return;
  const message = `${table}: a query can have at most ${MAX_SQL_PARAMETERS} parameters; this one has ${size}`;
  throw Object.assign(new RangeError(message), { code: 'INVALID_QUERY' });
}

function within(scope: NonNullable<AnyOptions['where']>, conditions: Predicate): Predicate {
  const given = typeof scope === 'function' ? scope(builder) : scope;
  check(isExpression(given), 'kyselySource: what where returns', 'a Kysely condition', given);
  // Raw SQL may have an `or` of its own.
  return builder.and([builder.parens(given), conditions]);
}

// A field's second key can break no tie, and a database takes only so many keys.
function withoutRepeats(orderBy: Query['orderBy']): Query['orderBy'] {
  const seen = new Set<string>();
  return orderBy.filter(({ field }) => !seen.has(field) && seen.add(field));
}

/** A source for `finders` over a SQLite or PostgreSQL table. Only these columns can be named or are returned. */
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
): Source<Simplify<Pick<Selectable<DB[Table]>, NoInfer<Column> & keyof Selectable<DB[Table]>>>, true>;
export function kyselySource(
  database: unknown,
  name: string,
  columns: readonly string[],
  options: object = {},
): Source<unknown, true> {
  const db = database as AnyKysely;
  const dialect = dialectOf('kyselySource', db);
  checkSetUp(name, columns, options);
  const { where: scope, dates }: AnyOptions = options;

  const references = new Map(columns.map((field) => [field, referenceTo(db, name, field)]));
  const fields = Object.freeze([...references.keys()]);
  const columnFor = (field: string): Sql => {
    const column = references.get(field);
    if (column) return column;
    throw invalidQuery(`${name}: a field must be one of ${fields.join(', ')}; received ${show(field)}`);
  };
  const table: Table = { dialect, dates, columnFor };

  const filterOf = (query: Query): Predicate => {
    checkSize(name, query);
    const conditions = whereSql(table, query.where);
    return scope ? within(scope, conditions) : conditions;
  };
  const selecting = db.selectFrom(name).select([...references.values()] as never[]);
  const counting = db.selectFrom(name).select(db.fn.countAll().as('count'));

  return {
    name,
    fields,

    async rows(query) {
      const orderBy = withoutRepeats(query.orderBy);
      const { offset, limit = offset ? dialect.noLimit : undefined } = query;
      let select = selecting.where(filterOf(query));
      for (const { field, descending } of orderBy) {
        select = select.orderBy(columnFor(field), (order) =>
          (descending ? order.desc() : order.asc()).nullsLast(),
        );
      }
      if (limit !== undefined) select = select.limit(limit);
      if (offset) select = select.offset(offset);
      if (dialect.descendsByIndex || limit === undefined || !orderBy[0]?.descending)
        return await select.execute();

      const keys = orderBy.map((key) => ({ ...key, field: nameInDatabase(db, name, key.field) }));
      const statement = descendingByIndex(db, select.compile(), keys, BigInt(limit) + BigInt(offset));
      return (await db.executeQuery(statement)).rows;
    },

    async count(query) {
      const [{ count }] = await counting.where(filterOf(query)).execute();
      // Drivers give a number, a string or a bigint.
      return Number(count);
    },

    async delete(query) {
      const { numDeletedRows } = await db.deleteFrom(name).where(filterOf(query)).executeTakeFirstOrThrow();
      return Number(numDeletedRows);
    },
  };
}
