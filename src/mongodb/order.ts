// Rows in order, with nulls last. MongoDB has them last only in a descending key, and only its own order can use an
// index. So its own order is tried first, and is kept where no null can have changed the page.
import type { ClientSession, Collection, Document } from 'mongodb';
import type { Order, Query } from '../finders/query.js';
import { allOf } from './filter.js';

/** What is to be read, and where. */
export interface Selection extends Omit<Query, 'where'> {
  readonly collection: Collection;
  readonly session: ClientSession | undefined;
  readonly filter: Document;
}

// A Map, since an object would move a key such as `2024` to the front.
const sortOf = (orderBy: readonly Order[]): Map<string, 1 | -1> =>
  new Map(orderBy.map(({ field, descending }) => [field, descending ? -1 : 1]));

function inOwnOrder({ collection, session, filter, orderBy, limit, offset }: Selection): Promise<Document[]> {
  const sort = orderBy.length ? sortOf(orderBy) : undefined;
  return collection.find(filter, { session, sort, limit, skip: offset || undefined }).toArray();
}

/** Whether any row up to the end of the page, in MongoDB's order, has a null in one of these keys. */
async function meetsNull(selection: Selection, keys: readonly Order[]): Promise<boolean> {
  const { collection, session, filter, orderBy, limit, offset } = selection;
  const pipeline = [
    { $match: filter },
    { $sort: sortOf(orderBy) },
    { $limit: offset + limit! },
    { $match: { $or: keys.map(({ field }) => ({ [field]: null })) } },
    { $limit: 1 },
  ];
  return (await collection.aggregate(pipeline, { session }).toArray()).length > 0;
}

/** Sorts every matching row, with a key before each ascending one that says whether it is null. */
function withNullsLast({
  collection,
  session,
  filter,
  orderBy,
  limit,
  offset,
}: Selection): Promise<Document[]> {
  const wrapper: Document = { row: '$$ROOT' };
  const keys: Order[] = [];
  for (const { field, descending } of orderBy) {
    if (!descending) {
      // A list with a null in it counts too, as it does for the filters of `select`.
      const items = { $cond: [{ $isArray: `$${field}` }, `$${field}`, [{ $ifNull: [`$${field}`, null] }]] };
      wrapper[`isNull${keys.length}`] = { $in: [null, items] };
      keys.push({ field: `isNull${keys.length}`, descending });
    }
    keys.push({ field: `row.${field}`, descending });
  }
  const pipeline = [
    { $match: filter },
    { $replaceWith: wrapper },
    { $sort: sortOf(keys) },
    { $skip: offset },
    ...(limit === undefined ? [] : [{ $limit: limit }]),
    { $replaceWith: '$row' },
  ];
  return collection.aggregate(pipeline, { session, allowDiskUse: true }).toArray();
}

/** The rows of a selection. They all come from one command, so a write in between cannot repeat one. */
export async function select(selection: Selection): Promise<Document[]> {
  const { filter, orderBy, limit } = selection;
  if (orderBy.every(({ descending }) => descending)) return inOwnOrder(selection);
  if (limit === undefined) return withNullsLast(selection);

  const [first, ...rest] = orderBy;
  // The first key's nulls come after a full page of other rows, so they can be left out of it.
  const narrowed = first.descending
    ? selection
    : { ...selection, filter: allOf([filter, { [first.field]: { $ne: null } }]) };
  const ascending = rest.filter(({ descending }) => !descending);
  if (ascending.length && (await meetsNull(narrowed, ascending))) return withNullsLast(selection);
  const rows = await inOwnOrder(narrowed);
  return first.descending || rows.length === limit ? rows : withNullsLast(selection);
}
