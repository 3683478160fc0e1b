// What finders send their queries to, and what keeps a source's commonest mistakes from giving wrong rows.
import type { Query, Source } from '../query.js';

/** What runs a finder's query: an array's own code, or a source behind `guarded`. */
export type Backend = Omit<Source, 'fields'>;

/** Goes on with a source's result: at once, or when it has come. */
export function whenReady<Given extends number | object[], Made>(
  result: Given | Promise<Given>,
  use: (given: Given) => Made,
): Made | Promise<Made> {
  return Array.isArray(result) || typeof result !== 'object' ? use(result as Given) : result.then(use);
}

/**
 * A source that is not believed where the result must be empty, since many a database takes `where: []` for no filter
 * and `limit: 0` for no limit. It is still asked for a row, as only that shows whether a promise is due.
 */
export function guarded(source: Source): Backend {
  const instead = <Empty>(where: Query['where'], empty: Empty): Empty | Promise<Empty> =>
    whenReady(source.rows({ where, orderBy: [], limit: 1, offset: 0 }), () => empty);
  return {
    get name() {
      return source.name;
    },
    accepts:
      typeof source.accepts === 'function' ? (value, field) => source.accepts!(value, field) : undefined,
    rows: (query) =>
      query.where.length && query.limit !== 0 ? source.rows(query) : instead(query.where, []),
    count: (query) => (query.where.length ? source.count(query) : whenReady(source.count(query), () => 0)),
    delete: (query) => (query.where.length ? source.delete!(query) : instead([], 0)),
  };
}
