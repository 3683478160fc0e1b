// What a value is and what it has, asked in ways that hold across realms.

/** Any function, as the library calls it. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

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

/** Whether a value can stand after `extends` or `instanceof`. */
export function isClass(value: unknown): value is new () => object {
  return typeof value === 'function' && isObject(value.prototype);
}

/** The source text of a function, or '' for anything else. */
export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

/** Whether a value is a function that can be called. A class counts as data. */
export function isMethod(value: unknown): value is Method {
  return typeof value === 'function' && !(value.prototype && /^class\b/.test(sourceOf(value)));
}

/** An object and its prototypes, nearest first. */
export function lineage(object: object | null): object[] {
  return object ? [object, ...lineage(Reflect.getPrototypeOf(object))] : [];
}

/** Every string key of an object and its prototypes. An overridden one is there twice. */
export function namesOf(object: object): string[] {
  return lineage(object).flatMap(Object.getOwnPropertyNames);
}

/** An own property. Under `node --frozen-intrinsics` a built-in method is an accessor, which this sees through. */
export function ownProperty(object: object, key: string | symbol): PropertyDescriptor | undefined {
  const own = Reflect.getOwnPropertyDescriptor(object, key);
  if (!own?.get || own.configurable) return own;
  const value: unknown = Reflect.getOwnPropertyDescriptor(own.get, 'value')?.value;
  return typeof value === 'function' ? { value } : own;
}

/** An own property that can never change. The engine insists that a Proxy over the object reads as its value. */
export function frozenProperty(object: object, key: string | symbol): PropertyDescriptor | undefined {
  const own = Object.hasOwn(object, key) ? Reflect.getOwnPropertyDescriptor(object, key) : undefined;
  return own?.writable === false && !own.configurable ? own : undefined;
}

/** What `ask` gives, or `undefined` if it throws, as a getter or someone else's Proxy may at any read. */
export function attempt<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
