/**
 * Whether a value is a promise, from any realm. A query builder has `then` too, but its caller goes on to change it.
 * Prisma's queries are complete when they are returned, and are lazy promises in all but their tag.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (value instanceof Promise) return true;
  const tag = (value as Promise<unknown>)[Symbol.toStringTag];
  return tag === 'Promise' || tag === 'PrismaPromise';
}

/**
 * - `plain`: nothing but a promise, so another promise can take its place.
 * - `extended`: it has more members, as ky's has `json`, but the standard `then`, which is harmless to call.
 * - `lazy`: it has a `then` of its own, which may start the work or use up the answer.
 */
export type PromiseForm = 'plain' | 'extended' | 'lazy';

// By name, since each realm has its own.
function isPromisePrototype(object: object): boolean {
  return (
    object === Promise.prototype ||
    (Object.hasOwn(object, 'constructor') && object.constructor.name === 'Promise')
  );
}

function ownerOfThen(object: object): object {
  const parent = Reflect.getPrototypeOf(object);
  return parent && !Object.hasOwn(object, 'then') ? ownerOfThen(parent) : object;
}

// Node's async hooks and zone.js put keys of their own on every promise, from the moment they are switched on.
let commonKeys: PropertyKey[] = [];

function isMember(key: PropertyKey): boolean {
  if (!commonKeys.includes(key)) commonKeys = Reflect.ownKeys(Promise.resolve());
  return !commonKeys.includes(key);
}

/** What a wrapper may do with this promise. */
export function classify(promise: Promise<unknown>): PromiseForm {
  const owner = ownerOfThen(promise);
  if (!isPromisePrototype(owner)) return 'lazy';
  if (Reflect.getPrototypeOf(promise) === owner && !Reflect.ownKeys(promise).some(isMember)) return 'plain';
  // `whenHandled` cannot watch a frozen promise, so that is left to the caller too.
  return Object.isExtensible(promise) ? 'extended' : 'lazy';
}
