import { show } from './show.js';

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
