import { runsInUtc, utc, UTC_CLOCKS } from '../clocks.js';
import type { Column, Positive } from '../dialect.js';
import { joined, raw, type Sql, sql } from '../fragment.js';
import { edgesOf, inSpans, type Onset, onsetOfDays, onsetOfTimes } from '../spans.js';
import { typedLike } from './typed-like.js';

// The earliest that PostgreSQL takes, and the latest that JavaScript writes.
const [FIRST, LAST] = [Date.UTC(-4712, 0), 8.64e15];

// The types without a zone ignore the `Z`. JavaScript has a year 0, and gives a sign to long years.
function textOf(stored: number): string {
  const date = new Date(Math.min(Math.max(stored, FIRST), LAST));
  const year = date.getUTCFullYear();
  const digits = String(year > 0 ? year : 1 - year).padStart(4, '0');
  return date.toISOString().replace(/^[+-]?\d+/, digits) + (year > 0 ? '' : ' BC');
}

function parsed(column: Sql): Sql {
  const text = sql`cast(${column} as text)`;
  const zoned = sql`${text} || case when ${text} ~* ':.*[Z+-]' then '' else ' Z' end`;
  return sql`case when ${text} ~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}' then ${zoned} end`;
}

/** Compares a column of dates, timestamps or text with times. */
export function compareTimes(column: Column, relation: Positive, times: readonly number[]): Sql {
  const clocks = runsInUtc() ? UTC_CLOCKS : column.clocks();
  // A cast to the column's own type is no cast, and leaves it bare for its index.
  const as = (type: string, onset: Onset, subject = column.sql): Sql =>
    inSpans(sql`cast(${subject} as ${raw(type)})`, edgesOf(relation, times, onset), {
      write: (stored) => sql`${textOf(stored)}::${raw(type)}`,
      countPassed: (value, edges) =>
        sql`width_bucket(${value}, ${`{${edges.map(textOf).join()}}`}::${raw(type)}[])`,
    });
  // Each type is told by what it ignores, and the planner keeps just the branch that fits.
  const equates = (a: Sql, b: Sql): Sql => sql`${typedLike(column.sql, a)} = ${b}`;
  const ignoresTime = equates(sql`'2000-1-1 1:00'`, sql`'2000-1-1'`);
  const ignoresZone = equates(sql`'2000-1-1 0:00+1'`, sql`'2000-1-1 0:00+2'`);
  const ignoresSpelling = equates(sql`'2000-1-1'`, sql`'2000-01-01'`);
  const zoned = sql`case when ${ignoresSpelling} then ${column.sql}::timestamptz else ${parsed(column.sql)}::timestamptz end`;
  return joined(
    [
      sql`case when ${ignoresTime} then ${as('date', onsetOfDays(clocks.date))}`,
      sql`when ${ignoresZone} then ${as('timestamp', onsetOfTimes(clocks.timestamp))}`,
      sql`else ${as('timestamptz', onsetOfTimes(utc), zoned)} end`,
    ],
    ' ',
  );
}
