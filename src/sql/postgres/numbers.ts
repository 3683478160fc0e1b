// A bare parameter takes its column's type, and 2.5 or 50,000 is an error as a smallint.
import type { Positive } from '../dialect.js';
import { all, bounds, comparison, raw, type Sql, sql } from '../fragment.js';
import { typedLike } from './typed-like.js';

type Numeric = number | bigint;

const isBigint = (value: Numeric): boolean =>
  Number.isInteger(Number(value)) && Math.abs(Number(value)) < 2 ** 63;

/** Whether a value is a number that some column of numbers would refuse as a bare parameter. */
export const needsType = (value: unknown): value is Numeric =>
  (typeof value === 'number' || typeof value === 'bigint') &&
  !(isBigint(value) && Math.abs(Number(value)) < 2 ** 15);

/** Whether a `real` that is given this number is read back as the same. */
function fitsReal(value: Numeric): boolean {
  const size = Math.abs(Number(value));
  if (Number.isInteger(size) && size <= 2 ** 24) return true;
  return size > 1e-37 && size < 1e9 && Number(size.toPrecision(6)) === size;
}

// A list is one array. Items that name the column would each become an `or`, nested until the stack overflows.
function compareTyped(subject: Sql, relation: Positive, values: readonly Numeric[]): Sql {
  const areWhole = values.every(isBigint);
  const type = raw(areWhole ? 'bigint' : 'numeric');
  const texts = values.map((value) => String(areWhole ? BigInt(value) : value));
  // The subject's type where it has fractions, so that 0.1 equals the `real` 0.1.
  if (values.length === 1)
    return comparison(subject, relation, [typedLike(subject, sql`${texts[0]}::${type}`)]);
  return sql`${subject} = any(${typedLike(sql`array[${subject}]`, sql`${`{${texts.join()}}`}::${type}[]`)})`;
}

/** Compares a column with numbers that need a type. */
export function compareNumbers(column: Sql, relation: Positive, values: readonly Numeric[]): Sql {
  if (values.every(fitsReal)) return compareTyped(column, relation, values);

  // The `real` 123456792 is read as 123456790, so it is the text that must be compared.
  const isReal = sql`${typedLike(column, sql`16777217`)} = ${typedLike(column, sql`16777216`)}`;
  const reals = values.map((value) => Math.fround(Number(value))).sort((a, b) => a - b);
  const [low, high] = [reals[0], reals.at(-1)].map((real) => sql`${String(real)}::float8`);
  const asRead = compareTyped(sql`${column}::text::float8`, relation, values);
  const usual = compareTyped(column, relation, values);
  return sql`case when ${isReal} then ${all([...bounds(column, relation, low, high), asRead])} else ${usual} end`;
}
