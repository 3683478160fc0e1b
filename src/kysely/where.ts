import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';
import { check, show } from '../core/support/check.js';
import type { Condition, Query, Value } from '../finders/query.js';
import type { Dialect, Sql } from './dialects.js';

const COMPARISONS = {
  eq: '=',
  ne: '<>',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
  in: 'in',
  not_in: 'not in',
} as const;

const builder = expressionBuilder<Record<string, Record<string, unknown>>, string>();

function conditionSql(dialect: Dialect, column: Sql, condition: Condition): Expression<SqlBool> {
  const { operator, field, value, ignoreCase } = condition;
  if (value === undefined) return builder(column, operator === 'null' ? 'is' : 'is not', null);

  const lower = (operand: unknown): Sql => sql`lower(${operand})`;
  if (operator === 'like' || operator === 'not_like') {
    // SQLite would end the pattern there, and match rows that it should not.
    check(!value.includes('\0'), `The text for ${show(field)}`, 'free of NUL characters', value);
    const [text, pattern] = [dialect.text(column), dialect.pattern(value)];
    const match = sql<SqlBool>`${ignoreCase ? lower(text) : text} ${dialect.matches} ${ignoreCase ? lower(pattern) : pattern}`;
    return operator === 'like' ? match : sql`not (${match})`;
  }

  const isList = Array.isArray(value);
  const values = (isList ? value : [value]) as Value[];
  const byTime = values.some((item) => typeof item === 'object');
  const operands = values.map((item) => {
    const bound = dialect.bind(item, column);
    return ignoreCase ? lower(bound) : byTime ? dialect.time(bound) : bound;
  });
  const subject = ignoreCase ? lower(dialect.text(column)) : byTime ? (dialect.time(column) as Sql) : column;
  const test = builder(subject, COMPARISONS[operator], isList ? operands : operands[0]);
  return 'orNull' in condition && condition.orNull ? builder.or([test, builder(column, 'is', null)]) : test;
}

/** A query's conditions as SQL. Every value is a parameter, and every name comes from `columnFor`. */
export function whereSql(
  dialect: Dialect,
  columnFor: (field: string) => Sql,
  where: Query['where'],
): Expression<SqlBool> {
  const alternatives = where.map((conditions) => {
    const all = conditions.map((condition) => conditionSql(dialect, columnFor(condition.field), condition));
    return all.length === 1 ? all[0] : builder.and(all);
  });
  return alternatives.length === 1 ? alternatives[0] : builder.or(alternatives);
}
