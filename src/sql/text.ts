// What PostgreSQL and MySQL both need in order to ignore case.
import { type Sql, sql } from './fragment.js';

/**
 * What puts text in lower case, for a comparison with these values. A sigma has a small form of its own at the end of
 * a word. Other texts keep to a plain `lower`, for which there may be an index.
 */
export function lowerFor(values: readonly unknown[]): (text: unknown) => Sql {
  const hasSigma = values.some((value) => /[Σσς]/.test(String(value)));
  return (text) => (hasSigma ? sql`replace(lower(${text}), 'ς', 'σ')` : sql`lower(${text})`);
}
