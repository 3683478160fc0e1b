// Levenshtein's distance, a row at a time.
function distance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    let left = 0;
    row = row.map((above, index, last) => {
      left = index ? Math.min(above, left, last[index - 1] - +(letter === to[index - 1])) + 1 : above + 1;
      return left;
    });
  }
  return row[to.length];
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
