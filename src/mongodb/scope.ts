// The option `where`.
import type { Document } from 'mongodb';
import { check } from '../core/support/check.js';
import { isPlainObject } from '../core/support/reflect.js';
import { show } from '../core/support/show.js';

// The driver drops a key whose value is one of these, or sends it as null. Either would change whose rows are reached.
function checkValues(subject: string, holder: object): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    const isValue = value !== undefined && typeof value !== 'function' && typeof value !== 'symbol';
    if (!isValue) check(false, `${subject} has the key ${show(key)}, which`, 'a value', value);
    if (Array.isArray(value) || isPlainObject(value)) checkValues(subject, value);
  }
}

function checked(subject: string, wanted: string, filter: unknown): Document {
  check(isPlainObject(filter), subject, wanted, filter);
  checkValues(subject, filter);
  return filter;
}

/** What gives the scope's filter for each query, or nothing where there is no scope. */
export function scopeOf(where: unknown): (() => Document) | undefined {
  if (where === undefined) return undefined;
  if (typeof where === 'function')
    return () => checked('mongoSource: what where returns', 'a filter', (where as () => unknown)());
  const filter = checked('mongoSource: where', 'a filter, or a function that returns one', where);
  return () => filter;
}
