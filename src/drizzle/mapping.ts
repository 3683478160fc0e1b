// A condition's values, as their columns store them.
import { type Column, is, SQL } from 'drizzle-orm';
import { show } from '../core/support/show.js';
import { invalidQuery } from '../finders/query.js';
import { isDate, parseTime } from '../finders/sources/time.js';
import type { Field } from '../sql/adapter.js';
import type { DateFormat } from '../sql/dialect.js';
import { Native, sql } from '../sql/fragment.js';

const DATE_MODES: Record<string, DateFormat> = { timestamp: 'seconds', timestamp_ms: 'milliseconds' };

// A Date stays one. Drizzle's own mapping would drop the fraction of a second, and so move a bound.
function dateOf(column: Column, value: unknown): Date {
  const date = new Date(typeof value === 'string' ? parseTime(value) : Number(value));
  if (!Number.isNaN(Number(date))) return date;
  throw invalidQuery(
    `The value for ${show(column.name)} must be a Date or ISO text; received ${show(value)}`,
  );
}

function encoded(column: Column, value: unknown): unknown {
  const stored = column.mapToDriverValue(value);
  if (is(stored, SQL)) return new Native(stored);
  // A timestamp may hold more than the milliseconds that it is read with.
  const isTimestamp = isDate(value) && /^(?:timestamp|date)/.test(column.getSQLType());
  const isSameTime = isTimestamp && typeof stored === 'string' && parseTime(stored) === Number(value);
  return isSameTime && !column.columnType.startsWith('SQLite') ? value : stored;
}

/** A column as a field. Drizzle's mappings of numbers and booleans are left out, as each dialect has its own. */
export function fieldOf(column: Column): Field {
  const bare = new Native(column);
  const field = {
    sql: bare,
    dates:
      column.columnType === 'SQLiteTimestamp'
        ? DATE_MODES[(column as Column & { mode: string }).mode]
        : undefined,
    isStructured: column.dataType === 'json' || column.dataType === 'array',
    declaration: { type: column.getSQLType().toLowerCase(), nullable: !column.notNull },
  };
  // Its digits are in a blob, where 10 comes before 9.
  if (column.columnType === 'SQLiteBigInt')
    return { ...field, ordered: sql`cast(${bare} as numeric)`, store: (value) => encoded(column, value) };
  if (column.dataType === 'date') return { ...field, store: (value) => dateOf(column, value) };
  const isMapped = column.dataType === 'custom' || column.dataType === 'json';
  return isMapped ? { ...field, store: (value) => encoded(column, value) } : field;
}
