import type { Source } from '../query.js';
import { Filter } from './filter.js';
import { firstInOrder } from './order.js';
import { Fields, type Readers, type Row } from './read.js';

/** Runs queries on an array as it is at each call. Only `delete` changes the array. */
export function arraySource(
  rows: readonly Row[],
  read: Readers = {},
): Required<Omit<Source<object, false>, 'fields' | 'name' | 'accepts'>> {
  const fields = new Fields(read);
  return {
    rows({ where, orderBy, limit = Infinity, offset }) {
      if (!limit) return [];
      const filter = new Filter(where, fields);
      const wanted = offset + limit;
      const found = orderBy.length
        ? firstInOrder(rows, filter, orderBy, fields, wanted)
        : filter.first(rows, wanted);
      return (offset ? found.slice(offset) : found) as object[];
    },

    count({ where }) {
      const filter = new Filter(where, fields);
      let count = 0;
      for (let at = -1; (at = filter.next(rows, at + 1)) >= 0;) count++;
      return count;
    },

    delete({ where }) {
      // A sealed array would take the moves below, and then refuse to be shortened.
      if (Object.isSealed(rows)) throw new TypeError('Rows cannot be deleted from a frozen or sealed array');
      const filter = new Filter(where, fields);
      // Every row is tested before any is moved, so a test that throws leaves the array as it was.
      const doomed = new Set<number>();
      for (let at = -1; (at = filter.next(rows, at + 1)) >= 0;) doomed.add(at);
      const changed = rows as Row[];
      let kept = 0;
      for (let at = 0; at < rows.length; at++) if (!doomed.has(at)) changed[kept++] = rows[at];
      changed.length = kept;
      return doomed.size;
    },
  };
}
