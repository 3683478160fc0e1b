import { isObject } from '../../core/support/reflect.js';
import { isPlain, keyOf } from '../names/words.js';

function gettersOf(row: object | null): string[] {
  if (row === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(row)).filter(
    ([name, property]) => 'get' in property && isPlain(name),
  );
  return [...own.map(([name]) => name), ...gettersOf(Object.getPrototypeOf(row) as object | null)];
}

/** Whether a row's keys are the first of these, in their order. It is far quicker than to list them. */
function keepsTo(row: object, keys: readonly string[]): boolean {
  let index = 0;
  for (const key in row) if (key !== keys[index++]) return false;
  return true;
}

/** The keys that the rows of an array have had, and the getters that stand for their private keys. */
export class KeyScan {
  readonly keys = new Set<string>();
  /** Each getter as an alias of itself, so that `price` takes the place of `_price`, which is spelled like it. */
  readonly aliases: Record<string, string> = {};
  readonly #prototypes = new WeakSet<object>();
  #length = 0;
  #first: unknown;
  #last: unknown;
  #previous: { prototype: object; keys: string[] } | undefined;

  constructor(readonly rows: readonly unknown[]) {}

  /**
   * Reads the rows that are plainly new, and tells whether they had keys that no row had before. This runs at every
   * call, so an array that has not grown is read only at its ends.
   */
  glance(): boolean {
    const { rows, keys } = this;
    const length = this.#length;
    const isInPlace = rows[0] === this.#first && rows[length - 1] === this.#last;
    if (isInPlace && rows.length === length) return false;
    const { size } = keys;
    this.#length = rows.length;
    this.#first = rows[0];
    this.#last = rows.at(-1);
    if (rows.length > length) this.#readFrom(isInPlace ? length : 0);
    else for (const row of [this.#first, this.#last]) this.#read(row);
    return keys.size > size;
  }

  /** The same for every row, since nothing shows that one in the middle was replaced. */
  readAll(): boolean {
    const { size } = this.keys;
    this.#readFrom(0);
    return this.keys.size > size;
  }

  #readFrom(start: number): void {
    const { rows } = this;
    for (let index = start; index < rows.length; index++) this.#read(rows[index]);
  }

  #read(row: unknown): void {
    if (!isObject(row)) return;
    const prototype = (Object.getPrototypeOf(row) ?? Object.prototype) as object;
    if (prototype === this.#previous?.prototype && keepsTo(row, this.#previous.keys)) return;
    const { keys } = this;
    const { size } = keys;
    const own = Object.keys(row);
    for (const key of own) keys.add(key);
    this.#previous = { prototype, keys: own };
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
