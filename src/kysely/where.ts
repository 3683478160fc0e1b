import { sql } from 'kysely';
import { show } from '../core/support/show.js';
import { type Condition, invalidQuery, type Query, type Value } from '../finders/query.js';
import { isDate, parseTime } from '../finders/sources/time.js';
import {
  builder,
  type DateFormat,
  type Dialect,
  type Operator,
  type Predicate,
  type Sql,
} from './dialect.js';

/** What it takes to write conditions on a table. */
export interface Table {
  readonly dialect: Dialect;
  readonly dates: DateFormat | undefined;
  readonly columnFor: (field: string) => Sql;
}

const OPERATORS = {
  eq: '=',
  ne: '<>',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
  in: 'in',
  not_in: 'not in',
} as const;

function byTime(
  { dialect, dates: format }: Table,
  column: Sql,
  operator: Operator,
  values: readonly Value[],
): Predicate {
  const all = values.map((value) => new Date(typeof value === 'string' ? parseTime(value) : Number(value)));
  // What stands for no time, in a list beside dates, equals none.
  const dates = all.filter((date) => !Number.isNaN(Number(date)));
  if (format === 'milliseconds') return dialect.compare(column, operator, dates.map(Number));
  if (format === 'seconds')
    return dialect.compare(
      column,
      operator,
      dates.map((date) => Number(date) / 1000),
    );
  return dialect.compareTimes(column, operator, dates, format);
}

function conditionSql(table: Table, condition: Condition): Predicate {
  const { operator, field, value, ignoreCase } = condition;
  const { dialect } = table;
  const column = table.columnFor(field);
  if (value === undefined) return builder(column, operator === 'null' ? 'is' : 'is not', null);

  if (operator === 'like' || operator === 'not_like') {
    // SQLite would end the pattern there, and match rows that it should not.
    if (value.includes('\0')) {
      throw invalidQuery(
        `The text for ${show(field)} must be free of NUL characters; received ${show(value)}`,
      );
    }
    const match = dialect.like(column, value, ignoreCase);
    return operator === 'like' ? match : sql`not (${match})`;
  }

  const values = (Array.isArray(value) ? value : [value]) as Value[];
  const test = values.some(isDate)
    ? byTime(table, column, OPERATORS[operator], values)
    : dialect[ignoreCase ? 'compareInAnyCase' : 'compare'](column, OPERATORS[operator], values);
  return 'orNull' in condition && condition.orNull ? builder.or([test, builder(column, 'is', null)]) : test;
}

/** A query's conditions as SQL. Every value is a parameter, and every name comes from `columnFor`. */
export function whereSql(table: Table, where: Query['where']): Predicate {
  const alternatives = where.map((conditions) => {
    const all = conditions.map((condition) => conditionSql(table, condition));
    return all.length === 1 ? all[0] : builder.and(all);
  });
  return alternatives.length === 1 ? alternatives[0] : builder.or(alternatives);
}
