// A Node stream must have one identity wherever Node compares it: its iterator with the emitter of each event, and
// an HTTP message with the one that its socket names. So emitting, iterating and all that Node's HTTP messages
// declare run on the target. The rest stays on the proxy, where rules see the calls of `_read`, `_write` and the like.
import { lineage, ownProperty } from '../support/reflect.js';

function methodsDeclaredBy(prototype: object): unknown[] {
  const type: unknown = ownProperty(prototype, 'constructor')?.value;
  const isHttp = typeof type === 'function' && ['OutgoingMessage', 'ServerResponse'].includes(type.name);
  const keys = isHttp ? Object.keys(prototype) : ['emit', 'iterator', Symbol.asyncIterator];
  return keys.map((key): unknown => ownProperty(prototype, key)?.value);
}

const known = new WeakMap<object, ReadonlySet<unknown> | null>();

/** The methods of a stream that run on the target, or `null` for any other object. Each class is read once. */
export function streamMethodsOf(target: object): ReadonlySet<unknown> | null {
  const parent = Reflect.getPrototypeOf(target) ?? Object.prototype;
  if (!known.has(parent)) {
    const prototypes = lineage(parent);
    const isStream = ['pipe', 'emit'].every((key) => prototypes.some((each) => Object.hasOwn(each, key)));
    known.set(parent, isStream ? new Set(prototypes.flatMap(methodsDeclaredBy)) : null);
  }
  return known.get(parent)!;
}
