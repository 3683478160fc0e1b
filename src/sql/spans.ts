// A condition on times, as the spans of stored values that meet it. That leaves the column bare for its index, and
// lets a Date stand for its whole millisecond where the column holds microseconds.
import type { Clock } from './clocks.js';
import type { Positive } from './dialect.js';
import { all, any, comparison, type Sql, sql } from './fragment.js';

const DAY = 86_400_000;

// Each span is an `or` of its own, and a planner is slow with thousands.
const MAX_SPANS = 100;

/** Stored values in rising order. The first opens a span, the second is the first value beyond it, and so on. */
export type Edges = readonly number[];

/** Gives the edges of the stored values that are read as this time or later. */
export type Onset = (time: number) => Edges;

/** The onset in a column of days. */
export const onsetOfDays =
  (read: Clock): Onset =>
  (time) => {
    let day = (Math.floor(time / DAY) - 1) * DAY;
    while (read(day) < time) day += DAY;
    return [day];
  };

/** The onset in a column of times. Where the clocks change, an hour is read twice over or not at all. */
export const onsetOfTimes =
  (read: Clock): Onset =>
  (time) => {
    const offsetAt = (stored: number): number => stored - read(stored);
    let [before, change] = [time - 2 * DAY, time + 2 * DAY];
    const [earlier, later] = [offsetAt(before), offsetAt(change)];
    if (earlier === later) return [time + later];
    while (change - before > 1) {
      const middle = Math.floor((before + change) / 2);
      if (offsetAt(middle) === earlier) before = middle;
      else change = middle;
    }
    return [Math.min(time + earlier, change), change, Math.max(time + later, change)];
  };

/** The edges of the stored values that are in a relation to some times. */
export function edgesOf(relation: Positive, times: readonly number[], onset: Onset): Edges {
  const edges = new Set<number>();
  // To cross an edge twice is to stay on the same side.
  const cross = (crossed: Edges): void => crossed.forEach((edge) => edges.delete(edge) || edges.add(edge));
  if (relation.startsWith('<')) cross([-Infinity]);
  for (const time of new Set(times)) {
    if (relation !== '>' && relation !== '<=') cross(onset(time));
    if (relation !== '<' && relation !== '>=') cross(onset(time + 1));
  }
  return [...edges].sort((a, b) => a - b);
}

/** How a database writes a stored time. */
export interface TimeWriter {
  write(stored: number): unknown;
  /** How many of the edges are at or below the subject. */
  countPassed(subject: Sql, edges: Edges): Sql;
}

/** True where a subject is in one of the spans. */
export function inSpans(subject: Sql, edges: Edges, writer: TimeWriter): Sql {
  const span = (from: number, until = Infinity): Sql =>
    all([
      ...(from > -Infinity ? [comparison(subject, '>=', [writer.write(from)])] : []),
      ...(until < Infinity ? [comparison(subject, '<', [writer.write(until)])] : []),
    ]);
  if (edges.length > 2 * MAX_SPANS)
    return all([span(edges[0], edges.at(-1)), sql`mod(${writer.countPassed(subject, edges)}, 2) = 1`]);
  return any(edges.flatMap((edge, index) => (index % 2 ? [] : [span(edge, edges[index + 1])])));
}
