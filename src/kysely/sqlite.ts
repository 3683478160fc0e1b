import { sql } from 'kysely';
import type { Value } from '../finders/query.js';
import { builder, comparison, type Dialect, type Operator, type Predicate, type Sql } from './dialect.js';

const GLOB: Record<string, string> = { '%': '*', _: '?' };

const bind = (value: Value): unknown => (typeof value === 'boolean' ? Number(value) : value);

const lower = (operand: unknown): Sql => sql`lower(${operand})`;

// SQLite has no type for dates, so each value's format is told from the value. The Julian days are those of the
// years 1 to 9999. As seconds, 1e11 is in the year 5138; as milliseconds it is in 1973.
function millisecondsOf(column: Sql): Sql {
  const number = sql`cast(${column} as numeric)`;
  const isTextOrJulian = sql`${number} <> ${column} or ${number} between 1721425.5 and 5373484.5`;
  const byCalendar = sql`round((julianday(${column}) - 2440587.5) * 86400000)`;
  const byEpoch = sql`round(${number} * case when abs(${number}) < 1e11 then 1000 else 1 end)`;
  return sql`case when ${isTextOrJulian} then ${byCalendar} else ${byEpoch} end`;
}

// One time has several spellings (`12:00`, `12:00:00Z`, `12:00:00.000Z`), so text alone cannot give the answer. It
// gives a range for an index to search, to the second, and the rows in that range are then compared by time.
function textRange(
  column: Sql,
  operator: Operator,
  dates: readonly Date[],
  format: 'iso' | 'sql',
): Predicate[] {
  if (operator === '<>' || operator === 'not in') return [];
  const seconds = dates.map((date) =>
    date
      .toISOString()
      .slice(0, -5)
      .replace('T', format === 'iso' ? 'T' : ' '),
  );
  // A year with a sign is out of order as text.
  if (!seconds.every((text) => /^\d/.test(text))) return [];
  seconds.sort();
  const from = builder(column, '>=', seconds[0].replace(/[T :0]+$/, ''));
  const until = builder(column, '<', `${seconds.at(-1)}~`);
  return operator.startsWith('>') ? [from] : operator.startsWith('<') ? [until] : [from, until];
}

/** How SQLite is asked. */
export const sqlite: Dialect = {
  compare: (column, operator, values) => comparison(column, operator, values.map(bind)),

  compareTimes(column, operator, dates, format) {
    const exact = comparison(millisecondsOf(column), operator, dates.map(Number));
    return format ? builder.and([...textRange(column, operator, dates, format), exact]) : exact;
  },

  compareInAnyCase: (column, operator, values) =>
    comparison(lower(column), operator, values.map(bind).map(lower)),

  // Its LIKE ignores case, and only a setting of the whole connection changes that.
  like(column, pattern, ignoreCase) {
    const glob = pattern.replace(
      /\\?([^])/g,
      (whole, letter: string) => GLOB[whole] ?? letter.replace(/[*?[]/, '[$&]'),
    );
    return ignoreCase ? sql`${lower(column)} glob ${lower(glob)}` : sql`${column} glob ${glob}`;
  },

  noLimit: -1,
  descendsByIndex: true,

  columns: (table, schema) =>
    schema === undefined
      ? sql`select name from pragma_table_xinfo(${table}) where hidden <> 1`
      : sql`select name from pragma_table_xinfo(${table}, ${schema}) where hidden <> 1`,
};
