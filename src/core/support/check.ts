/** Whether a value can have properties of its own. */
export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** Whether a value is an object literal, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    tagOf(value) === 'Object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

/** The built-in kind of a value, such as `'RegExp'`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A text, cut short enough for a message. */
export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** A value in a few words, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, 100));
  return isObject(value) ? `an instance of ${tagOf(value)}` : String(value);
}

/** Throws a `TypeError` that says what is wanted and what was received, unless `ok`. */
export function check(ok: unknown, subject: string, wanted: string, received: unknown): asserts ok {
  if (!ok) throw new TypeError(`${subject} must be ${wanted}; received ${show(received)}`);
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

/** Whether a value can stand after `extends` or `instanceof`. */
export function isClass(value: unknown): value is new () => object {
  return typeof value === 'function' && isObject(value.prototype);
}

/** The source text of a function, or '' for anything else. */
export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

/** Any function, as the library calls it. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Whether a value is a function that can be called. A class counts as data. */
export function isMethod(value: unknown): value is Method {
  return typeof value === 'function' && !(value.prototype && /^class\b/.test(sourceOf(value)));
}
