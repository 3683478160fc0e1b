import { show } from '../core/support/show.js';
import { type Condition, invalidQuery, type Query } from '../finders/query.js';
import { isDate } from '../finders/sources/time.js';
import type { Column, Dialect, Positive } from './dialect.js';
import { all, any, not, type Sql, sql } from './fragment.js';
import type { Table } from './table.js';

const RELATIONS = {
  eq: '=',
  ne: '=',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
  in: 'in',
  not_in: 'in',
} as const;

const BY_ORDER = new Set(['lt', 'lte', 'gt', 'gte']);

function byTime(dialect: Dialect, column: Column, relation: Positive, dates: readonly Date[]): Sql {
  const times = dates.map(Number);
  if (column.dates === 'milliseconds') return dialect.compare(column, relation, times);
  if (column.dates !== 'seconds') return dialect.compareTimes(column, relation, times);
  const seconds = times.map((time) => time / 1000);
  return dialect.compare(column, relation, seconds);
}

function conditionSql(dialect: Dialect, table: Table, condition: Condition<unknown>): Sql {
  const { field, ignoreCase } = condition;
  const column = table.column(field, BY_ORDER.has(condition.operator));
  switch (condition.operator) {
    case 'null':
    case 'not_null':
      return dialect.isNull(column.sql, condition.operator === 'null');
    case 'like':
    case 'not_like': {
      const { value } = condition;
      if (table.field(field).isStructured)
        throw invalidQuery(
          `${show(field)} holds a list or JSON, which a text operator cannot search; put that condition in the source's where`,
        );
      // SQLite would end the pattern there, and match rows that it should not.
      if (value.includes('\0'))
        throw invalidQuery(
          `The text for ${show(field)} must be free of NUL characters; received ${show(value)}`,
        );
      const match = dialect.like(column, value, ignoreCase);
      return condition.operator === 'like' ? match : not(match);
    }
  }

  const { operator, value } = condition;
  const relation = RELATIONS[operator];
  const given = relation === 'in' ? (value as unknown[]) : [value];
  const values = column.store ? given.map(column.store) : given;
  const [dates, others] = [values.filter(isDate), values.filter((item) => !isDate(item))];
  const tests: Sql[] = [];
  if (dates.length) tests.push(byTime(dialect, column, relation, dates));
  if (ignoreCase && others.some((item) => typeof item === 'string'))
    tests.push(dialect.compareInAnyCase(column, relation, others));
  else if (others.length) tests.push(dialect.compare(column, relation, others));
  if ('orNull' in condition && condition.orNull) tests.push(dialect.isNull(column.sql, true));
  if (operator !== 'ne' && operator !== 'not_in') return any(tests);
  // Text that is no time is read as a null, yet it does differ from every date.
  return dates.length
    ? all([dialect.isNull(column.sql, false), sql`(${any(tests)}) is not true`])
    : not(any(tests));
}

/** A query's conditions as SQL. Every value is a parameter, and every name comes from the table. */
export function whereSql(dialect: Dialect, table: Table, where: Query<unknown>['where']): Sql {
  return any(where.map((conditions) => all(conditions.map((each) => conditionSql(dialect, table, each)))));
}
