import type { Order } from '../query.js';
import { reader, type Readers, type Row } from './read.js';

/** Tells which of two rows comes first. */
export type Compare = (a: Row, b: Row) => number;

// NaN and an invalid Date are in order with nothing, not even themselves, so they go with the nulls.
const isOrdered = (value: unknown): value is number =>
  value !== null && (value as number) >= (value as number);

/** Compares rows by some fields, with nulls last in both directions. */
export function comparing(orderBy: readonly Order[], readers: Readers): Compare {
  const keys = orderBy.map(({ field, descending }) => ({
    read: reader(field, readers),
    sign: descending ? -1 : 1,
  }));
  return (rowA, rowB) => {
    for (const { read, sign } of keys) {
      const a = read(rowA);
      const b = read(rowB);
      if (isOrdered(a) !== isOrdered(b)) return isOrdered(a) ? -1 : 1;
      if ((a as number) < (b as number)) return -sign;
      if ((a as number) > (b as number)) return sign;
    }
    return 0;
  };
}

/** Keeps the first few of the rows it is given, in order, and never sorts more than twice that many. */
export class Leaders {
  readonly #rows: Row[] = [];
  #isFull = false;

  constructor(
    readonly compare: Compare,
    readonly size: number,
  ) {}

  add(row: Row): void {
    // A tie loses to the row that came before it.
    if (this.#isFull && this.compare(row, this.#rows[this.size - 1]) >= 0) return;
    if (this.#rows.push(row) < this.size * 2) return;
    this.sorted();
    this.#isFull = true;
  }

  sorted(): Row[] {
    this.#rows.sort(this.compare).splice(this.size);
    return this.#rows;
  }
}
