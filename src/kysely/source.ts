import { ColumnNode, ExpressionWrapper, ReferenceNode, type Selectable, TableNode } from 'kysely';
import type { Simplify } from 'type-fest';
import { check } from '../core/support/check.js';
import type { Query, Source } from '../finders/query.js';
import { type AnyKysely, type Database, dialectOf, type Sql } from './dialects.js';
import { whereSql } from './where.js';

// SQLite's limit on the values in one statement, which is below PostgreSQL's.
const MAX_SQL_PARAMETERS = 32_766;

// Not from a string, which Kysely would split at a dot. With its table, or SQLite reads an unknown name as text.
function referenceTo(table: string, column: string): Sql {
  const owner = TableNode.create(table.split('.').at(-1)!);
  return new ExpressionWrapper(ReferenceNode.create(ColumnNode.create(column), owner));
}

function checkSize(table: string, { where, limit, offset }: Query): void {
  // An offset brings a limit with it.
  let size = offset ? 2 : Number(limit !== undefined);
  for (const conditions of where) {
    for (const { value } of conditions)
      size += Array.isArray(value) ? value.length : Number(value !== undefined);
  }
  if (size <= MAX_SQL_PARAMETERS) return;
  throw new RangeError(
    `${table}: a query can have at most ${MAX_SQL_PARAMETERS} parameters; this one has ${size}`,
  );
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
): Source<Simplify<Pick<Selectable<DB[Table]>, NoInfer<Column> & keyof Selectable<DB[Table]>>>, true>;
export function kyselySource(
  database: unknown,
  table: string,
  columns: readonly string[],
): Source<unknown, true> {
  const db = database as AnyKysely;
  const dialect = dialectOf('kyselySource', db);
  check(table && typeof table === 'string', 'kyselySource: the table', 'a name', table);
  const isList =
    Array.isArray(columns) && columns.length && columns.every((name) => name && typeof name === 'string');
  check(
    isList,
    'kyselySource: the columns',
    'an array of one or more names (columnsOf needs an await)',
    columns,
  );

  const references = new Map(columns.map((name: string) => [name, referenceTo(table, name)]));
  const fields = Object.freeze([...references.keys()]);
  const columnFor = (field: string): Sql => {
    const column = references.get(field);
    if (!column) check(false, `${table}: a field`, `one of ${fields.join(', ')}`, field);
    return column;
  };
  const selecting = db.selectFrom(table).select([...references.values()] as never[]);
  const counting = db.selectFrom(table).select(db.fn.countAll().as('count'));

  return {
    name: table,
    fields,

    async rows(query) {
      checkSize(table, query);
      const { where, orderBy, offset, limit = offset ? dialect.noLimit : undefined } = query;
      let select = selecting.where(whereSql(dialect, columnFor, where));
      for (const { field, descending } of orderBy) {
        select = select.orderBy(columnFor(field), (order) =>
          (descending ? order.desc() : order.asc()).nullsLast(),
        );
      }
      if (limit !== undefined) select = select.limit(limit);
      return await (offset ? select.offset(offset) : select).execute();
    },

    async count(query) {
      checkSize(table, query);
      const [{ count }] = await counting.where(whereSql(dialect, columnFor, query.where)).execute();
      // Drivers give a number, a string or a bigint.
      return Number(count);
    },

    async delete(query) {
      checkSize(table, query);
      const deleting = db.deleteFrom(table).where(whereSql(dialect, columnFor, query.where));
      const { numDeletedRows } = await deleting.executeTakeFirstOrThrow();
      return Number(numDeletedRows);
    },
  };
}
