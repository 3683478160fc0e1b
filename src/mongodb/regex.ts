// Texts and SQL patterns as regexes in PCRE, which MongoDB uses. Nothing that a user gave is left as syntax.
import type { Condition } from '../finders/query.js';

/** A condition that a text operator makes. */
export type TextCondition = Extract<Condition, { operator: 'like' | 'not_like' }>;

// MongoDB refuses a regex with a NUL in it.
const escaped = (text: string): string =>
  text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&').replaceAll('\0', '\\x00');

/** The regex for a whole text. It ends in `\z`, because `$` also matches before a last line break. */
export const regexOfText = (text: string): string => `^${escaped(text)}\\z`;

// Each part between two `%` is taken at its first place and never reconsidered, or the time would be exponential.
function regexOfPattern(pattern: string): string {
  const parts = [''];
  for (const [whole, letter] of pattern.matchAll(/\\?([^])/g)) {
    if (whole === '%') parts.push('');
    else parts[parts.length - 1] += whole === '_' ? '.' : escaped(letter);
  }
  const first = parts.shift();
  const last = parts.pop();
  const middle = parts.filter(Boolean).map((part) => `(?>.*?${part})`);
  const end = last === undefined ? '\\z' : last && `.*${last}\\z`;
  return `^${first}${middle.join('')}${end}`;
}

/** The regex for a text operator. That of `starting_with` is a bare prefix, for which an index is used. */
export function regexOf({ kind, text, value }: TextCondition): string {
  switch (kind) {
    case 'containing':
      return escaped(text);
    case 'starting_with':
      return `^${escaped(text)}`;
    case 'ending_with':
      return `${escaped(text)}\\z`;
    case undefined:
      return regexOfPattern(value);
  }
}
