// The names of a template whose placeholders all have values.
import type { ClosedPart } from './parts.js';

// Past this, names are matched but not listed.
const MAX_LISTED_NAMES = 10_000;

function spell(parts: readonly ClosedPart[], isWanted: (start: string) => boolean = () => true): string[] {
  return parts.reduce(
    (starts, { spellings }) =>
      starts.flatMap((start) => Array.from(spellings.keys(), (next) => start + next).filter(isWanted)),
    [''],
  );
}

/** Every name, unless there are too many. */
export function listed(parts: readonly ClosedPart[]): string[] | undefined {
  const count = parts.reduce((product, { spellings }) => product * spellings.size, 1);
  if (count === 0) return [];
  return count <= MAX_LISTED_NAMES ? spell(parts) : undefined;
}

/** The names that differ from a wrong one in a single part. */
export function neighbours(parts: readonly ClosedPart[], wrong: string): string[] {
  return parts.flatMap(({ spellings }, index) => {
    const heads = spell(parts.slice(0, index), (start) => wrong.startsWith(start));
    const tails = spell(parts.slice(index + 1), (start) => wrong.includes(start)).filter((tail) =>
      wrong.endsWith(tail),
    );
    return heads.flatMap((head) =>
      tails.flatMap((tail) => Array.from(spellings.keys(), (spelling) => head + spelling + tail)),
    );
  });
}
