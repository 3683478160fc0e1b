// A `date` or a `timestamp` has no zone, and the driver picks one as it makes a Date. A condition must pick the same.
import { isDate } from '../finders/sources/time.js';
import { sql } from './fragment.js';

/** Gives the time that a driver reads from a stored value. Both are in milliseconds, the latter as if it were UTC. */
export type Clock = (stored: number) => number;

/** How a driver reads each type. They can differ: PGlite reads a `date` in UTC, and a `timestamp` in local time. */
export interface Clocks {
  readonly date: Clock;
  readonly timestamp: Clock;
}

/** The clock that changes nothing. */
export const utc: Clock = (stored) => stored;

/** The clocks of a driver that reads everything in UTC. */
export const UTC_CLOCKS: Clocks = { date: utc, timestamp: utc };

function local(stored: number): number {
  // ISO text without a zone is local time. At the very ends of time there is no such Date.
  const time = Date.parse(new Date(stored).toJSON()?.slice(0, -1));
  return Number.isNaN(time) ? stored : time;
}

// Every place kept its own time then, so no local time can be taken for UTC, or for a fixed offset.
const SAMPLE = Date.UTC(1800, 0, 1);

/** Whether this process runs in UTC. */
export const runsInUtc = (): boolean => local(SAMPLE) === SAMPLE;

/** What to select in order to see a driver's clocks. */
export const CLOCK_SAMPLES = { day: sql`date '1800-01-01'`, moment: sql`timestamp '1800-01-01 00:00:00'` };

function clockThatRead(sample: unknown): Clock {
  // Text without a zone is in UTC, as it is in an array.
  if (!isDate(sample)) return utc;
  const offset = Number(sample) - SAMPLE;
  return Number(sample) === local(SAMPLE) ? local : (stored) => stored + offset;
}

/** The clocks of the driver that gave this row for `CLOCK_SAMPLES`. */
export function clocksThatRead(row: Record<string, unknown> | undefined): Clocks {
  return { date: clockThatRead(row?.day), timestamp: clockThatRead(row?.moment) };
}
