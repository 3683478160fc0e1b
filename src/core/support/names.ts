// A name may come from outside the program: it may be huge, one of millions, or misspelt.
import { show } from './check.js';

/** The longest name that a regex or a template is tried on. */
export const MAX_NAME_LENGTH = 1024;

/** The most entries in a cache that is keyed by name. */
export const MAX_CACHED_NAMES = 1024;

/**
 * Adds to a bounded cache and returns the value. A full cache drops its newer half, so a flood of
 * names never displaces the ones that a program started with.
 */
export function remember<Value>(cache: Map<string, Value>, name: string, value: Value): Value {
  if (cache.size >= MAX_CACHED_NAMES) {
    for (const newer of [...cache.keys()].slice(MAX_CACHED_NAMES / 2)) cache.delete(newer);
  }
  cache.set(name, value);
  return value;
}

// Levenshtein's distance, a row at a time.
function distance(from: string, to: string): number {
  let above = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    const row = [above[0] + 1];
    for (let index = 0; index < to.length; index++) {
      const replaced = above[index] + (letter === to[index] ? 0 : 1);
      row.push(Math.min(replaced, above[index + 1] + 1, row[index] + 1));
    }
    above = row;
  }
  return above[to.length];
}

/** The candidates that a slip of the hand could have turned into `wrong`, nearest first. */
export function nearest(wrong: string, candidates: Iterable<string>): string[] {
  const most = Math.min(3, (wrong.length + 1) / 2);
  return [...new Set(candidates)]
    .filter(
      (name) =>
        name !== wrong && Math.abs(name.length - wrong.length) <= most && distance(wrong, name) <= most,
    )
    .sort((a, b) => distance(wrong, a) - distance(wrong, b));
}

/** The sentence that offers near names, or '' where there are none. */
export function didYouMean(names: readonly string[]): string {
  return names.length > 0 ? ` Did you mean ${names.map(show).join(' or ')}?` : '';
}
