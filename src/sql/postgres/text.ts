import type { Column, Positive } from '../dialect.js';
import { any, comparison, type Sql, sql } from '../fragment.js';
import { lowerFor } from '../text.js';
import { typedLike } from './typed-like.js';

// Each item of a list that names the column becomes an `or` of its own, and hundreds can overflow the stack.
const MAX_COLLATED = 100;

const CASELESS =
  /^(?:(?:small|big)?(?:int|integer|serial)\d?|numeric|decimal|real|double|float\d?|money|bool|boolean|date|time(?:stamp)?(?:tz)?|interval|inet|cidr|macaddr8?)\b/;
const PADDED = /^(?:bpchar|char|character(?! varying))\b/;

// Text that means the same whatever the column's type, which then need not be asked for.
const WORD = /^\p{L}[^:]*(?<! )$/u;

// Enums and UUIDs are strings to TypeScript, but have no `lower` and no `like`.
const textOf = (column: Sql): Sql => sql`cast(${column} as text)`;

/** A text and some values, in lower case by the same rules. */
function folded(text: Sql, values: readonly unknown[]): [subject: Sql, operands: Sql[]] {
  const lower = lowerFor(values);
  // A bare parameter has the database's collation and not the column's, and they can differ on these letters.
  const needsCollation = (value: unknown): boolean =>
    values.length <= MAX_COLLATED && /I|\P{ASCII}/u.test(String(value));
  return [
    lower(text),
    values.map((value) => lower(needsCollation(value) ? typedLike(text, sql`${value}`) : value)),
  ];
}

/** Compares a column as text in lower case. Gives nothing where its type has no case. */
export function compareFolded(
  column: Column,
  relation: Positive,
  values: readonly unknown[],
): Sql | undefined {
  const isPlain =
    (relation === '=' || relation === 'in') && values.every((value) => WORD.test(String(value)));
  const type = isPlain ? 'text' : column.declaration().type;
  if (CASELESS.test(type)) return undefined;
  const texts = PADDED.test(type) ? values.map((value) => String(value).replace(/(?<! ) +$/, '')) : values;
  const [subject, operands] = folded(textOf(column.sql), texts);
  return comparison(subject, relation, operands);
}

// A cast takes the padding from a `char(5)`, and gives an `inet` a mask. Few patterns could tell.
function textFor(column: Column, pattern: string): Sql {
  if (/ %?$/.test(pattern) && PADDED.test(column.declaration().type))
    return sql`textin(bpcharout(${column.sql}))`;
  const mayBeAddress = /^[\da-f.:/%_]*$/i.test(pattern) && /[\d.:/]/.test(pattern);
  return mayBeAddress && column.declaration().type === 'inet'
    ? sql`abbrev(${column.sql})`
    : textOf(column.sql);
}

/** Matches a column's text with a pattern. */
export function like(column: Column, pattern: string, ignoreCase: boolean): Sql {
  const text = textFor(column, pattern);
  const exact = sql`${text} like ${pattern}`;
  if (!ignoreCase) return exact;
  const [subject, [operand]] = folded(text, [pattern]);
  const match = sql`${subject} like ${operand}`;
  // `İ` can be two characters when small, which is one too many for a `_`.
  return pattern.replace(/\\[^]/g, '').includes('_') ? any([match, exact]) : match;
}
