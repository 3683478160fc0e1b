import type { CompiledPattern } from '../../dispatch/model.js';
import { matchOf } from '../patterns.js';
import { type ClosedPart, isClosed, type Part } from './parts.js';

/** The places from which the parts so far can spell the rest of a name, each with the values that they then take. */
type Readings = Map<number, string[]>;

function withOpenPart(name: string, after: Readings): Readings {
  const readings: Readings = new Map();
  // It takes as much as it can, so it always ends at the last place where the rest can start.
  const end = Math.max(...after.keys());
  for (let start = 0; start < end; start++) readings.set(start, [name.slice(start, end), ...after.get(end)!]);
  return readings;
}

function withClosedPart(
  name: string,
  after: Readings,
  { key, spellings }: ClosedPart,
  lengths: number[],
): Readings {
  const readings: Readings = new Map();
  // Longest first, so the first spelling to reach a place keeps it.
  for (const length of lengths) {
    for (const [end, rest] of after) {
      const start = end - length;
      const value = start < 0 || readings.has(start) ? undefined : spellings.get(name.slice(start, end));
      if (value !== undefined) readings.set(start, key === undefined ? rest : [value, ...rest]);
    }
  }
  return readings;
}

/** Reads names as a greedy regex would. It goes from the last part to the first, and so never backtracks. */
export function readerOf(parts: readonly Part[]): CompiledPattern['match'] {
  const keys = parts.flatMap(({ key }) => key ?? []);
  const lengths = parts.map(({ spellings }) => [
    ...new Set(Array.from(spellings?.keys() ?? [], ({ length }) => length)),
  ]);
  return (name) => {
    const readings = parts.reduceRight<Readings>(
      (after, part, index) =>
        isClosed(part) ? withClosedPart(name, after, part, lengths[index]) : withOpenPart(name, after),
      new Map([[name.length, []]]),
    );
    const captures = readings.get(0);
    if (!captures) return [];
    return [matchOf(name, captures, Object.fromEntries(keys.map((key, index) => [key, captures[index]])))];
  };
}
