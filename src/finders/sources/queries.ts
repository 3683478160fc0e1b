// What our sources for databases all do with a query before they translate it.
import { show } from '../../core/support/show.js';
import { invalidQuery, type Order } from '../query.js';

/** An order with each field once. Its second key can break no tie, and a database takes only so many keys. */
export function withoutRepeats(orderBy: readonly Order[]): readonly Order[] {
  if (orderBy.length < 2) return orderBy;
  const seen = new Set<string>();
  return orderBy.filter(({ field }) => !seen.has(field) && seen.add(field));
}

/** The error for a query that names a field which its source does not have. No finder makes one. */
export function unknownField(source: string, fields: readonly string[], field: string): TypeError {
  return invalidQuery(`${source}: a field must be one of ${fields.join(', ')}; received ${show(field)}`);
}
