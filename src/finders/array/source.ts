import type { Source } from '../query.js';
import { Matcher } from './matcher.js';
import { comparing, Leaders } from './order.js';
import type { Readers, Row } from './read.js';

/** Runs queries on an array as it is at each call. Only `delete` changes the array. */
export function arraySource(
  rows: readonly Row[],
  read: Readers = {},
): Required<Omit<Source<object, false>, 'fields' | 'name'>> {
  return {
    rows({ where, orderBy, limit = Infinity, offset }) {
      if (!limit) return [];
      const matcher = new Matcher(where, read);
      const wanted = offset + limit;
      const leaders = orderBy.length ? new Leaders(comparing(orderBy, read), wanted) : undefined;
      let found: Row[] = [];
      for (let at = -1; found.length < wanted && (at = matcher.next(rows, at + 1)) >= 0;) {
        if (leaders) leaders.add(rows[at]);
        else found.push(rows[at]);
      }
      found = leaders?.sorted() ?? found;
      return (offset ? found.slice(offset) : found) as object[];
    },

    count({ where }) {
      const matcher = new Matcher(where, read);
      let count = 0;
      for (let at = -1; (at = matcher.next(rows, at + 1)) >= 0;) count++;
      return count;
    },

    delete({ where }) {
      // A sealed array would take the moves below, and then refuse to be shortened.
      if (Object.isSealed(rows)) throw new TypeError('Rows cannot be deleted from a frozen or sealed array');
      const matcher = new Matcher(where, read);
      // Every row is tested before any is moved, so a test that throws leaves the array as it was.
      const doomed = new Set<number>();
      for (let at = -1; (at = matcher.next(rows, at + 1)) >= 0;) doomed.add(at);
      const changed = rows as Row[];
      let kept = 0;
      for (let at = 0; at < rows.length; at++) if (!doomed.has(at)) changed[kept++] = rows[at];
      changed.length = kept;
      return doomed.size;
    },
  };
}
