import type { Source } from '../query.js';
import { Matcher } from './matcher.js';
import { comparing, Leaders } from './order.js';
import type { Row } from './read.js';

/** Runs queries on an array as it is at each call. The array is never changed. */
export function arraySource(rows: readonly Row[]): Omit<Source<object, false>, 'fields'> {
  return {
    rows({ where, orderBy, limit = Infinity, offset }) {
      if (!limit) return [];
      const matcher = new Matcher(where);
      const wanted = offset + limit;
      const leaders = orderBy.length ? new Leaders(comparing(orderBy), wanted) : undefined;
      let found: Row[] = [];
      for (let at = -1; found.length < wanted && (at = matcher.next(rows, at + 1)) >= 0;) {
        if (leaders) leaders.add(rows[at]);
        else found.push(rows[at]);
      }
      found = leaders?.sorted() ?? found;
      return (offset ? found.slice(offset) : found) as object[];
    },

    count({ where }) {
      const matcher = new Matcher(where);
      let count = 0;
      for (let at = -1; (at = matcher.next(rows, at + 1)) >= 0;) count++;
      return count;
    },
  };
}
