// MySQL compares text with a number as numbers, so `'abc' = 0`. Each value is therefore given its column's type.
import { parseTime } from '../../finders/sources/time.js';
import type { Column, Positive } from '../dialect.js';
import { all, any, bounds, comparison, type Sql, sql } from '../fragment.js';
import { compareTimes } from './times.js';
import { familyOf } from './types.js';

const NUMERAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const DECIMAL = /^-?\d{1,35}(?:\.\d{1,30})?$/;

/** Whether a number compares as its text does with every column. A `float` is read as 6 digits, and then zeros. */
const isPlainInteger = (value: unknown): boolean =>
  Number.isSafeInteger(value) &&
  (Math.abs(value as number) < 1e6 || Number((value as number).toPrecision(6)) !== value);

/** Whether a value is bytes, or text that spells no number and no time. */
const isWord = (value: unknown): boolean =>
  typeof value === 'string' ? /[^\d\s.:+\-etz]/i.test(value) : ArrayBuffer.isView(value);

function asText(value: unknown): unknown {
  if (typeof value === 'boolean') return String(Number(value));
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
}

function asNumbers(value: unknown): unknown[] {
  if (typeof value === 'object' || typeof value === 'bigint') return [value];
  if (typeof value === 'string' && !NUMERAL.test(value)) return [];
  if (typeof value === 'string' && DECIMAL.test(value)) return [sql`cast(${value} as decimal(65, 30))`];
  // There is no infinity.
  return [Math.min(Math.max(Number(value), -Number.MAX_VALUE), Number.MAX_VALUE)];
}

// The `float` 0.1 is not the number 0.1, so it is the text that must be compared.
function compareFloats(column: Sql, relation: Positive, values: readonly unknown[]): Sql {
  const numbers = values.filter((value) => asNumbers(value).length).map(Number);
  const asRead = comparison(sql`(concat(${column}) + 0)`, relation, numbers.flatMap(asNumbers));
  if (!numbers.length) return asRead;
  const near = numbers.flatMap((number) => [number * 0.9999, number * 1.0001]).sort((a, b) => a - b);
  return all([...bounds(column, relation, asNumbers(near[0])[0], asNumbers(near.at(-1))[0]), asRead]);
}

// MariaDB would drop the zone from ISO text.
function compareWithTimes(column: Column, relation: Positive, values: readonly unknown[]): Sql {
  const hasZone = (value: unknown): value is string =>
    typeof value === 'string' && /:.*[z+-]/i.test(value) && !Number.isNaN(parseTime(value));
  const [zoned, others] = [values.filter(hasZone), values.filter((value) => !hasZone(value))];
  return any([
    ...(zoned.length ? [compareTimes(column, relation, zoned.map(parseTime))] : []),
    ...(others.length ? [comparison(column.sql, relation, others)] : []),
  ]);
}

/** Compares a column with values that are not dates. */
export function compare(column: Column, relation: Positive, values: readonly unknown[]): Sql {
  // The usual look-ups can do without the column's type.
  if (relation === '=' || relation === 'in') {
    if (values.every(isPlainInteger)) return comparison(column.sql, relation, values.map(String));
    if (values.every(isWord))
      return all([column.sql, sql`concat(${column.sql})`].map((side) => comparison(side, relation, values)));
  }
  switch (familyOf(column)) {
    case 'float':
      return compareFloats(column.sql, relation, values);
    case 'number':
      return comparison(column.sql, relation, values.flatMap(asNumbers));
    case 'date':
    case 'timestamp':
      return compareWithTimes(column, relation, values);
    default:
      return comparison(column.sql, relation, values.map(asText));
  }
}
