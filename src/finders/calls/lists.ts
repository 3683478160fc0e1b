// What finders and searches that give many rows share: their last argument, and pages.
import { tagOf } from '../../core/support/reflect.js';
import { ORDER } from '../names/grammar.js';
import type { Query } from '../query.js';
import type { Catalog } from '../set-up/catalog.js';
import { type Backend, whenReady } from '../sources/backend.js';
import { checkQuery } from './errors.js';
import { readKey } from './keys.js';

const OPTIONS = ['orderBy', 'limit', 'offset'];

function checkCount(subject: string, value: unknown): asserts value is number {
  checkQuery(Number.isInteger(value) && (value as number) >= 0, subject, 'a whole number from 0 up', value);
  checkQuery(Number.isSafeInteger(value), subject, `at most ${Number.MAX_SAFE_INTEGER}`, value);
}

/** A query for all the rows that meet some conditions, in no order. */
export function queryOf(where: Query['where']): Query {
  return { where, orderBy: [], limit: undefined, offset: 0 };
}

/** A query with `{ orderBy, limit, offset }` applied. They add to its order, and can only lower its limit. */
export function withOptions(caller: string, catalog: Catalog, query: Query, options: unknown): Query {
  if (options === undefined) return query;
  checkQuery(tagOf(options) === 'Object', `${caller}: the options`, 'an object', options);
  for (const key of Object.keys(options as object))
    checkQuery(OPTIONS.includes(key), `${caller}: each option`, `one of ${OPTIONS.join(', ')}`, key);
  const { orderBy = [], limit, offset = 0 } = options as Record<string, unknown>;
  if (limit !== undefined) checkCount(`${caller}: limit`, limit);
  checkCount(`${caller}: offset`, offset);
  const orders = [orderBy].flat().flatMap((key) => readKey(caller, catalog, key, ORDER).orderBy);
  return {
    where: query.where,
    orderBy: [...query.orderBy, ...orders],
    limit: limit === undefined ? query.limit : Math.min(limit, query.limit ?? Infinity),
    offset,
  };
}

/** The rows of a query, and how many there are without its limit and offset. */
export function pageOf(source: Backend, query: Query): unknown {
  // Copied first, because a source may change its query.
  const all = queryOf(query.where.map((conditions) => conditions.map((condition) => ({ ...condition }))));
  return whenReady(source.rows(query), (rows) => whenReady(source.count(all), (total) => ({ rows, total })));
}
