import { isObject } from '../../core/support/check.js';

/** The keys that the rows of an array have had. A row is read once for as long as the array only grows. */
export class KeyScan {
  readonly keys = new Set<string>();
  /** Each getter that stands before a key spelled like it, as `price` does before `_price`, as its own alias. */
  readonly aliases: Record<string, string> = {};
  #length = 0;
  #first: unknown;
  #last: unknown;

  constructor(readonly rows: readonly unknown[]) {}

  /** Looks at the rows that are new, and tells whether they had keys that no row had before. */
  findsNewKeys(): boolean {
    const { rows, keys } = this;
    const { size } = keys;
    const onlyGrew = rows[0] === this.#first && rows[this.#length - 1] === this.#last;
    for (let index = onlyGrew ? this.#length : 0; index < rows.length; index++) {
      const row = rows[index];
      if (isObject(row)) for (const key of Object.keys(row)) keys.add(key);
    }
    this.#length = rows.length;
    this.#first = rows[0];
    this.#last = rows.at(-1);
    return keys.size > size;
  }
}
