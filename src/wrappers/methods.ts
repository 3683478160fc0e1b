// Asking for the methods of someone else's object, and putting ours in front of them.

/** Whether an object has a method. `in` comes first, since a strict object throws when a name that it lacks is read. */
export function hasMethod(object: object, key: PropertyKey): boolean {
  return key in object && typeof Reflect.get(object, key) === 'function';
}

/**
 * Gives an object a method of its own, so that it stays the same object and keeps its `#private` fields.
 * Returns the function that undoes this, or `undefined` if the object cannot be changed.
 */
export function override(object: object, key: PropertyKey, value: unknown): (() => void) | undefined {
  const own = Reflect.getOwnPropertyDescriptor(object, key);
  if (!Reflect.defineProperty(object, key, { value, writable: true, configurable: true })) return undefined;
  return () => void (own ? Reflect.defineProperty(object, key, own) : Reflect.deleteProperty(object, key));
}
