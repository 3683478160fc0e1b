import type { Column, Positive } from '../dialect.js';
import { comparison, raw, type Sql, sql } from '../fragment.js';
import { edgesOf, inSpans, onsetOfDays, onsetOfTimes, type TimeWriter } from '../spans.js';
import { familyOf } from './types.js';

const [FIRST, LAST] = ['0001-01-01T00:00Z', '9999-12-31T23:59:59.999Z'].map(Date.parse);

// Without a `?`, which a driver may take for a parameter even inside quotes.
const UNZONED = raw(
  `'^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt ][0-9]{2}:[0-9]{2}(:[0-9]{2}([.][0-9]{1,3}){0,1}){0,1}){0,1}'`,
);

const millisecondsOf = (time: Sql): Sql =>
  sql`floor(timestampdiff(microsecond, '1970-01-01', ${time}) / 1000)`;

const writer: TimeWriter = {
  write: (stored) =>
    new Date(Math.min(Math.max(stored, FIRST), LAST)).toISOString().replace('T', ' ').slice(0, -1),
  // These are our own numbers, and there may be more of them than a statement has parameters.
  countPassed: (subject, edges) => sql`interval(${millisecondsOf(subject)}, ${raw(edges.join())})`,
};

function parsed(column: Sql): Sql {
  const text = sql`convert(${column} using utf8mb4)`;
  const unzoned = sql`cast(upper(nullif(regexp_substr(${text}, ${UNZONED}), '')) as datetime(3))`;
  const zone = sql`coalesce(regexp_substr(substr(${text}, 17), '[+-][0-9:]+$'), '')`;
  // `+05:30` becomes the number 53000, which is read as hours, minutes and seconds.
  const offset = sql`time_to_sec(cast(rpad(replace(${zone}, ':', ''), 7, '0') as signed))`;
  return sql`(${millisecondsOf(unzoned)} - 1000 * ${offset})`;
}

/** Compares a column of dates, timestamps, text or milliseconds with times. */
export function compareTimes(column: Column, relation: Positive, times: readonly number[]): Sql {
  const family = familyOf(column);
  if (family !== 'date' && family !== 'timestamp')
    return comparison(family === 'number' ? column.sql : parsed(column.sql), relation, times);
  const onset = (family === 'date' ? onsetOfDays : onsetOfTimes)(column.clocks()[family]);
  return inSpans(column.sql, edgesOf(relation, times, onset), writer);
}
