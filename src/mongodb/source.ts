import type { ClientSession, Collection, Document, Filter, WithId } from 'mongodb';
import { check, checkOptions } from '../core/support/check.js';
import type { AsyncSource, Query } from '../finders/query.js';
import { unknownField, withoutRepeats } from '../finders/sources/queries.js';
import { allOf, bareEquality, filterOf } from './filter.js';
import { select } from './order.js';
import { scopeOf } from './scope.js';
import { type BsonValue, isBsonValue } from './values.js';

// The driver's type for a filter takes any function, whose result would then go unchecked.
type NotFunction = { readonly [Symbol.hasInstance]?: never };

interface Options<Schema> {
  /** A filter for every read, count and delete, on any of the fields. A function is called each time. */
  readonly where?: (Filter<Schema> & NotFunction) | (() => Filter<Schema>) | undefined;
  /** The session, and so the transaction, that every query runs in. */
  readonly session?: ClientSession | undefined;
}

type KeyOf<Row> = Row extends unknown ? keyof Row & string : never;

/** Whether some member of a union has a dotted path that passes through no list: `'a.b'` in `{ a?: { b: 1 } }`. */
type Has<Row, Path> = unknown extends Row
  ? true
  : Row extends readonly unknown[] | Date | BsonValue
    ? false
    : Path extends `${infer Head}.${infer Rest}`
      ? Row extends object
        ? Has<Row[Head & keyof Row], Rest>
        : false
      : Row extends object
        ? Path extends keyof Row
          ? true
          : false
        : false;

type Checked<Row, Field extends string> = Field extends unknown
  ? true extends Has<Row, Field>
    ? Field
    : KeyOf<Row>
  : never;

// A part that starts with `$` would be read as an operator.
const isPath = (field: unknown): boolean =>
  typeof field === 'string' && field.split('.').every((part) => /^[^$\0][^\0]*$/.test(part));

function checkSetUp(collection: Collection, fields: readonly string[], options: Options<Document>): void {
  const isCollection =
    typeof collection?.find === 'function' && typeof collection.collectionName === 'string';
  check(isCollection, 'mongoSource: the collection', "a Collection of MongoDB's driver", collection);
  check(
    Array.isArray(fields) && fields.length,
    'mongoSource: the fields',
    'an array of one or more names',
    fields,
  );
  for (const field of fields)
    check(
      isPath(field),
      'mongoSource: each field',
      'a name or a dotted path, with no $ at the start of a part',
      field,
    );
  checkOptions('mongoSource', options, ['where', 'session']);
  const { session } = options;
  const isSession = session === undefined || typeof session?.inTransaction === 'function';
  check(isSession, 'mongoSource: session', 'a ClientSession', session);
}

/**
 * A source for `finders` over a MongoDB collection. Only these fields can be named, and whole documents are returned.
 *
 * @example
 * ```ts
 * import { finders } from 'ghost-methods/finders';
 * import { mongoSource } from 'ghost-methods/mongodb';
 * import type { Collection } from 'mongodb';
 *
 * export function countInOslo(collection: Collection<{ address: { city: string } }>) {
 *   const users = finders(mongoSource(collection, ['_id', 'address.city']), { style: 'camel' });
 *   return users.countByAddressCity('Oslo');
 * }
 * ```
 */
export function mongoSource<
  Schema extends Document,
  const Field extends KeyOf<WithId<Schema>> | `${KeyOf<WithId<Schema>>}.${string}`,
>(
  collection: Collection<Schema>,
  fields: readonly Field[] & NoInfer<readonly Checked<WithId<Schema>, Field>[]>,
  options?: Options<NoInfer<Schema>>,
): AsyncSource<WithId<Schema>, BsonValue> & { readonly '~fields'?: Field };
export function mongoSource(
  collection: Collection,
  given: readonly string[],
  options: Options<Document> = {},
): AsyncSource<Document, BsonValue> {
  checkSetUp(collection, given, options);
  const { session } = options;
  const scope = scopeOf(options.where);
  const name = collection.collectionName;
  const fields = Object.freeze([...new Set(given)]);

  function checkFields({ where, orderBy }: Query<BsonValue>): void {
    for (const parts of [...where, orderBy])
      for (const { field } of parts) if (!fields.includes(field)) throw unknownField(name, fields, field);
  }

  const inScope = (filter: Document): Document => (scope ? allOf([scope(), filter]) : filter);

  function filterFor(query: Query<BsonValue>): Document {
    checkFields(query);
    return inScope(filterOf(query.where));
  }

  return {
    name,
    fields,
    accepts: isBsonValue,

    async rows(query) {
      checkFields(query);
      const { where, limit, offset } = query;
      // To MongoDB, a limit of 0 is no limit.
      if (limit === 0) return [];
      const orderBy = withoutRepeats(query.orderBy);
      const matching = (filter: Document): Promise<Document[]> =>
        select({ collection, session, filter: inScope(filter), orderBy, limit, offset });

      // The bare filter's rows are right unless one has a list, which a skipped row might have unseen.
      const bare = offset || scope ? undefined : bareEquality(where);
      if (bare) {
        const rows = await matching(bare.filter);
        if (!rows.some((row) => Array.isArray(row[bare.field]))) return rows;
      }
      return await matching(filterOf(where));
    },

    async count(query) {
      // It is a bigint under the driver's option `useBigInt64`.
      return Number(await collection.countDocuments(filterFor(query), { session }));
    },

    async delete(query) {
      const { deletedCount } = await collection.deleteMany(filterFor(query), { session });
      return deletedCount;
    },
  };
}
