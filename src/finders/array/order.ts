import type { Order } from '../query.js';
import { isDate } from '../sources/time.js';
import type { Filter } from './filter.js';
import type { Fields, Reader, Row } from './read.js';
import { isDecimal, needsReader, numberOf, plainOf, timeOf } from './values.js';

/** What a row is sorted by. A null has no key. */
type Key = number | bigint | string | undefined;

// NaN and an invalid Date are in order with nothing, not even themselves, so they go with the nulls.
const numberKey = (number: number | bigint): Key => (Number.isNaN(number) ? undefined : number);

/**
 * One field of an order. What its text means depends on what else it holds, and is settled for the whole field:
 * settled pair by pair, three rows could each come before the next.
 */
class Column {
  readonly sign: number;
  /** Set when a row changes what text means, so that the keys given before it are wrong. */
  isStale = false;
  readonly #field: string;
  readonly #read: Reader | undefined;
  /** Dates make ISO text a time. Words, as an object's text, show that other objects' digits are no numbers. */
  readonly #holds = { dates: false, words: false };

  constructor({ field, descending }: Order, fields: Fields) {
    this.sign = descending ? -1 : 1;
    this.#field = field;
    this.#read = fields.readerOf(field);
  }

  sortKeyOf(row: Row): Key {
    const value = this.#read ? this.#read(row) : row?.[this.#field];
    if (typeof value === 'number') return numberKey(value);
    if (value === null || value === undefined) return undefined;
    // Only a list of text: joined, a list of numbers would have 10 before 9.
    if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join();
    const plain = plainOf(this.#field, value);
    if (plain === undefined) throw needsReader(this.#field, value);
    if (isDate(plain)) {
      this.#note('dates');
      return numberKey(timeOf(plain));
    }
    if (typeof plain !== 'string') return numberKey(numberOf(plain));
    if (typeof value === 'object') {
      if (!isDecimal(plain)) this.#note('words');
      if (!this.#holds.words) return numberKey(numberOf(plain));
    }
    return this.#holds.dates ? (numberKey(timeOf(plain)) ?? plain) : plain;
  }

  #note(kind: 'dates' | 'words'): void {
    this.isStale ||= !this.#holds[kind];
    this.#holds[kind] = true;
  }
}

// Numbers come before text, as in SQLite, and nulls last in both directions.
function compare(columns: readonly Column[], keysA: readonly Key[], keysB: readonly Key[]): number {
  for (let index = 0; index < columns.length; index++) {
    const a = keysA[index];
    const b = keysB[index];
    if (a === b) continue;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    const isBefore = (typeof a === 'string') === (typeof b === 'string') ? a < b : typeof b === 'string';
    return isBefore ? -columns[index].sign : columns[index].sign;
  }
  return 0;
}

/** The first `size` matching rows in order. It never sorts more than twice that many at once. */
function leadersOf(rows: readonly Row[], filter: Filter, columns: readonly Column[], size: number): Row[] {
  const leaders: { row: Row; keys: Key[] }[] = [];
  const trim = (): unknown => leaders.sort((a, b) => compare(columns, a.keys, b.keys)).splice(size);
  const keys: Key[] = [];
  let last: Key[] | undefined;
  for (const column of columns) column.isStale = false;

  for (let at = -1; (at = filter.next(rows, at + 1)) >= 0;) {
    for (let index = 0; index < columns.length; index++) {
      keys[index] = columns[index].sortKeyOf(rows[at]);
      // At most twice for a column, and usually at its first row.
      if (columns[index].isStale) return leadersOf(rows, filter, columns, size);
    }
    // A tie loses to the row that came before it.
    if (last && compare(columns, keys, last) >= 0) continue;
    if (leaders.push({ row: rows[at], keys: keys.slice() }) < size * 2) continue;
    trim();
    last = leaders[size - 1].keys;
  }
  trim();
  return leaders.map(({ row }) => row);
}

/** The first `size` matching rows in an order, with ties as they came. */
export function firstInOrder(
  rows: readonly Row[],
  filter: Filter,
  orderBy: readonly Order[],
  fields: Fields,
  size: number,
): Row[] {
  return leadersOf(
    rows,
    filter,
    orderBy.map((order) => new Column(order, fields)),
    size,
  );
}
