import { isObject } from '../../core/support/reflect.js';
import { isPlain, keyOf } from '../names/words.js';

function gettersOf(row: object | null): string[] {
  if (row === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(row)).filter(
    ([name, property]) => 'get' in property && isPlain(name),
  );
  return [...own.map(([name]) => name), ...gettersOf(Object.getPrototypeOf(row) as object | null)];
}

/**
 * The keys that the rows of an array have had, and the getters that stand for their private keys.
 * A row is read once for as long as the array only grows.
 */
export class KeyScan {
  readonly keys = new Set<string>();
  /** Each getter as an alias of itself, so that `price` takes the place of `_price`, which is spelled like it. */
  readonly aliases: Record<string, string> = {};
  readonly #prototypes = new WeakSet<object>();
  #length = 0;
  #first: unknown;
  #last: unknown;

  constructor(readonly rows: readonly unknown[]) {}

  /** Looks at the rows that are new, and tells whether they had keys that no row had before. */
  findsNewKeys(): boolean {
    const { rows, keys } = this;
    const onlyGrew = rows[0] === this.#first && rows[this.#length - 1] === this.#last;
    if (onlyGrew && rows.length === this.#length) return false;
    const { size } = keys;
    for (let index = onlyGrew ? this.#length : 0; index < rows.length; index++) {
      const row = rows[index];
      if (isObject(row)) this.#read(row);
    }
    this.#length = rows.length;
    this.#first = rows[0];
    this.#last = rows.at(-1);
    return keys.size > size;
  }

  #read(row: object): void {
    const { keys } = this;
    const { size } = keys;
    const own = Object.keys(row);
    for (const key of own) keys.add(key);
    const prototype = (Object.getPrototypeOf(row) ?? Object.prototype) as object;
    if (keys.size === size && this.#prototypes.has(prototype)) return;
    this.#prototypes.add(prototype);

    const hidden = new Set(own.filter((key) => !isPlain(key)).map(keyOf));
    for (const getter of hidden.size ? gettersOf(row) : []) {
      if (hidden.has(keyOf(getter))) {
        this.aliases[getter] = getter;
        keys.add(getter);
      }
    }
  }
}
