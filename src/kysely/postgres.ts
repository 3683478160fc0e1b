import { sql } from 'kysely';
import type { Value } from '../finders/query.js';
import {
  builder,
  comparison,
  type Dialect,
  type Operator,
  type Predicate,
  quoted,
  type Sql,
} from './dialect.js';

// Each item of a list that names the column becomes an `or` of its own, and hundreds can overflow the stack.
const MAX_COLLATED = 100;

// The planner drops the first branch, and what is left has taken the column's type and collation.
const typedLike = (column: Sql, value: Sql): Sql => sql`case when false then ${column} else ${value} end`;

// Enums and UUIDs are strings to TypeScript, but have no `lower` and no `like`.
const textOf = (column: Sql): Sql => sql`cast(${column} as text)`;

/** Compares with an array, which is one parameter however long it is. */
function againstArray(subject: Sql, operator: Operator, array: Sql): Predicate {
  if (operator === 'not in') return sql`${subject} <> all(${array})`;
  return sql`${subject} ${sql.raw(operator === 'in' ? '=' : operator)} any(${array})`;
}

const arrayOf = (items: readonly string[], type: 'numeric' | 'timestamptz'): Sql =>
  sql`${`{${items.join()}}`}::${sql.raw(type)}[]`;

const isNumber = (value: Value): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

const needsNumeric = (value: Value): boolean =>
  isNumber(value) && !(Number.isInteger(Number(value)) && Math.abs(Number(value)) < 2 ** 63);

// A bare parameter takes its column's type, and 2.5 or 50,000 is an error as a smallint.
function bind(value: Value, column: Sql): unknown {
  // The column's type where it has fractions and `numeric` where not, so that 0.1 equals the `real` 0.1.
  if (needsNumeric(value)) return typedLike(column, sql`${String(value)}::numeric`);
  return isNumber(value) && Math.abs(Number(value)) >= 2 ** 15
    ? sql`${BigInt(value).toString()}::bigint`
    : value;
}

function compare(column: Sql, operator: Operator, values: readonly Value[]): Predicate {
  const listed = (items: readonly Value[]): Predicate =>
    comparison(
      column,
      operator,
      items.map((value) => bind(value, column)),
    );
  if (values.length === 1 || !values.some(needsNumeric)) return listed(values);
  // Items that name the column would each become an `or` of their own, nested until the stack overflows.
  const fractions = arrayOf(values.filter(needsNumeric).map(String), 'numeric');
  const inArray = againstArray(column, operator, typedLike(sql`array[${column}]`, fractions));
  const others = values.filter((value) => !needsNumeric(value));
  return others.length ? builder[operator === 'in' ? 'or' : 'and']([listed(others), inArray]) : inArray;
}

// A column of text must be parsed, and one of dates must be left bare for its index. These two spellings are equal
// only as dates, and the planner works that out first, so it plans just the branch that fits the column.
function compareTimes(column: Sql, operator: Operator, dates: readonly Date[]): Predicate {
  const holdsDates = sql`${typedLike(column, sql`'2000-1-1'`)} = '2000-01-01'`;
  const text = textOf(column);
  const zoned = sql`${text} || case when ${text} ~ ':.*[Z+-]' then '' else ' Z' end`;
  const parsed = sql`case when ${text} ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}' then (${zoned})::timestamptz end`;
  const asText = againstArray(parsed, operator, arrayOf(dates.map(isoOf), 'timestamptz'));
  return sql`case when ${holdsDates} then ${comparison(column, operator, dates)} else ${asText} end`;
}

// JavaScript gives a sign to the years that have more than four digits.
const isoOf = (date: Date): string =>
  date
    .toISOString()
    .replace(/^\+/, '')
    .replace(/^(?:-|0000).*/, '-infinity');

/** A column and some texts, in lower case by the same rules. */
function folded(column: Sql, values: readonly Value[]): [subject: Sql, operands: Sql[]] {
  const text = textOf(column);
  // Some collations give a sigma at the end of a word a small form of its own. Other texts keep to a plain `lower`,
  // for which there may be an index.
  const hasSigma = values.some((value) => /[Σσς]/.test(String(value)));
  const lower = (operand: unknown): Sql =>
    hasSigma ? sql`replace(lower(${operand}), 'ς', 'σ')` : sql`lower(${operand})`;
  // A bare parameter has the database's collation and not the column's, and they can differ on these letters.
  const needsCollation = (value: Value): boolean =>
    values.length <= MAX_COLLATED && /I|\P{ASCII}/u.test(String(value));
  return [
    lower(text),
    values.map((value) => lower(needsCollation(value) ? typedLike(text, sql`${value}`) : value)),
  ];
}

/** How PostgreSQL is asked. */
export const postgres: Dialect = {
  compare,
  compareTimes,

  compareInAnyCase(column, operator, values) {
    const [subject, operands] = folded(column, values);
    return comparison(subject, operator, operands);
  },

  like(column, pattern, ignoreCase) {
    const exact: Predicate = sql`${textOf(column)} like ${pattern}`;
    if (!ignoreCase) return exact;
    const [subject, [operand]] = folded(column, [pattern]);
    const match: Predicate = sql`${subject} like ${operand}`;
    // `İ` can be two characters when small, which is one too many for a `_`.
    return pattern.replace(/\\[^]/g, '').includes('_') ? builder.or([match, exact]) : match;
  },

  noLimit: undefined,
  descendsByIndex: false,

  columns: (table, schema) =>
    sql`select attname as name from pg_attribute
        where attrelid = to_regclass(${(schema === undefined ? [table] : [schema, table]).map(quoted).join('.')})
        and attnum > 0 and not attisdropped order by attnum`,
};
