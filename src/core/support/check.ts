import { isPlainObject, tagOf } from './reflect.js';
import { show } from './show.js';

/** The message that says what is wanted and what was received. */
export function mustBe(subject: string, wanted: string, received: unknown): string {
  return `${subject} must be ${wanted}; received ${show(received)}`;
}

/** Throws a `TypeError` with that message, unless `ok`. */
export function check(ok: unknown, subject: string, wanted: string, received: unknown): asserts ok {
  if (!ok) throw new TypeError(mustBe(subject, wanted, received));
}

/** Refuses anything but a function. */
export function checkFunction(subject: string, value: unknown): void {
  check(typeof value === 'function', subject, 'a function', value);
}

/** Refuses anything but an object with known keys, so that a misspelt option is not ignored. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  check(tagOf(options) === 'Object', `${caller}: the options`, 'an object', options);
  for (const key of Object.keys(options as object)) {
    check(known.includes(key), `${caller}: each option`, `one of ${known.join(', ')}`, key);
  }
}

/** Refuses options where there are none. `map` passes an index there, which does no harm. */
export function checkNoOptions(caller: string, options: unknown): void {
  if (isPlainObject(options)) throw new TypeError(`${caller} takes no options`);
}
