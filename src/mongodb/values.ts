// The values that only MongoDB has, and the one that its driver would change.
import type { Binary, Decimal128, Double, Int32, Long, ObjectId, Timestamp } from 'mongodb';
import { tagOf } from '../core/support/reflect.js';
import type { Comparison } from '../finders/query.js';

/** What a field can be compared with, beyond the values of every source. A `UUID` is a `Binary`. */
export type BsonValue = ObjectId | Binary | Decimal128 | Long | Double | Int32 | Timestamp | Uint8Array;

// Not BSON's regexes, code and bounds, which are more than a value in a filter.
const BSON_TYPES: unknown[] = ['ObjectId', 'Binary', 'Decimal128', 'Long', 'Double', 'Int32', 'Timestamp'];

/** Whether an object is one of those. It goes by name, since a program may have several copies of the driver. */
export function isBsonValue(value: object): boolean {
  return tagOf(value) === 'Uint8Array' || BSON_TYPES.includes((value as { _bsontype?: unknown })._bsontype);
}

/** Whether a value is a bigint of which the driver would send only the last 64 bits. */
export function isTooLong(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) !== value;
}

/** A comparison with such a bigint as one with the nearest number, or nothing where no number equals it. */
export function byNearestNumber(
  operator: Exclude<Comparison, 'ne'>,
  value: bigint,
): [operator: Exclude<Comparison, 'ne'>, value: number] | undefined {
  const near = Number(value);
  const [isAbove, isBelow] = [near > value, near < value];
  if (!isAbove && !isBelow) return [operator, near];
  if (operator === 'eq') return undefined;
  if (operator === 'lt' || operator === 'lte') return [isAbove ? 'lt' : 'lte', near];
  return [isAbove ? 'gte' : 'gt', near];
}
