import type { Column, Dialect, Positive, Shortlist, SortKey } from '../dialect.js';
import { any, comparison, joined, quoted, type Sql, sql } from '../fragment.js';
import { compareNumbers, needsType } from './numbers.js';
import { compareFolded, like } from './text.js';
import { compareTimes } from './times.js';

function compare({ sql: column }: Column, relation: Positive, values: readonly unknown[]): Sql {
  const [numbers, others] = [values.filter(needsType), values.filter((value) => !needsType(value))];
  return any([
    ...(others.length ? [comparison(column, relation, others)] : []),
    ...(numbers.length ? [compareNumbers(column, relation, numbers)] : []),
  ]);
}

// A composite value that is partly null is neither `null` nor `not null`. An index serves for these all the same.
const isNull = (column: Sql, wanted: boolean): Sql =>
  wanted ? sql`${column} is not distinct from null` : sql`${column} is distinct from null`;

function sortBy({ sql: column, descending, filled }: SortKey): Sql[] {
  return [descending ? (filled ? sql`${column} desc` : sql`${column} desc nulls last`) : column];
}

// An ordinary index, read backwards, gives its nulls first, so `desc nulls last` would sort every row. The rows that
// have a value come from the index, and nulls are looked for only if those are too few.
const shortlist: Shortlist = (matching, [first, ...rest], size) => {
  const order = joined([{ ...first, filled: true }, ...rest].flatMap(sortBy));
  const filled = sql`select * from matching_rows where ${isNull(first.sql, false)} order by ${order} limit ${size}`;
  const isWanted = sql`${isNull(first.sql, true)} and (select count(*) from filled_rows) < ${size}`;
  const nullsOrder = rest.length ? sql`order by ${joined(rest.flatMap(sortBy))} ` : sql``;
  const nulls = sql`select * from matching_rows where ${isWanted} ${nullsOrder}limit ${size}`;
  const union = sql`select * from filled_rows union all (${nulls})`;
  return sql`with matching_rows as not materialized ${matching}, filled_rows as (${filled}) ${union}`;
};

/** How PostgreSQL is asked. */
export const postgres: Dialect = {
  quote: '"',
  maxParameters: 65_535,
  returnsDeleted: true,
  noLimit: undefined,

  compare,
  compareInAnyCase: (...args) => compareFolded(...args) ?? compare(...args),
  compareTimes,
  like,
  isNull,

  sortBy,
  shortlistFor: ([first]) => (first.descending && !first.filled ? shortlist : undefined),

  describe(table, schema) {
    const name = (schema === undefined ? [table] : [schema, table]).map((part) => quoted(part)).join('.');
    return sql`select attname::text as name, coalesce(base.typname, own.typname)::text as type, attnotnull
      from pg_attribute join pg_type own on own.oid = atttypid left join pg_type base on base.oid = own.typbasetype
      where attrelid = to_regclass(${name}) and attnum > 0 and not attisdropped order by attnum`;
  },
  declarationIn: ({ name, type, attnotnull }) => ({
    name: String(name),
    type: String(type),
    nullable: !attnotnull,
  }),
};
