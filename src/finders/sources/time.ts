// Dates, as every source reads them.
import { tagOf } from '../../core/support/reflect.js';

/** A date or a time in ISO 8601. */
export const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;

/** Whether a value is a `Date`, from any realm. */
export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && (value instanceof Date || tagOf(value) === 'Date');
}

/** The milliseconds since 1970 that ISO 8601 text stands for, or NaN. As in SQLite, no zone means UTC. */
export function parseTime(text: string): number {
  const parts = ISO_TIME.exec(text);
  if (!parts) return NaN;
  const [, day, time = '00:00', hours = '+00', minutes = '00'] = parts;
  return Date.parse(`${day}T${time}${hours}:${minutes}`);
}
