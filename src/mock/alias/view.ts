// The mock-extended packages' mock: a view of the very object that was given, to which a read adds the spy that
// it lacks. That is no layer of rules, where a ghost is `in` its object from the start and is never one of its keys.
import { hasPrivateState } from '../../core/extension.js';
import { isMethod, isObject, tagOf } from '../../core/support/reflect.js';
import { assignOver } from '../objects/build.js';
import { recorderOf } from '../objects/recorder.js';
import { newSpy, type Spies } from './called-with.js';
import { MARK } from './original.js';

type Indexed = Record<PropertyKey, unknown>;

/** What holds for a mock, and for all the views inside it. */
export interface Viewing extends Spies {
  readonly deep: boolean;
  /** Whether the user has asked that a key be no spy. */
  readonly isIgnored: (key: PropertyKey) => boolean;
}

/** The object beneath each view of values. */
export const viewed = new WeakMap<object, object>();

class ViewTraps implements ProxyHandler<object> {
  constructor(private readonly viewing: Viewing) {}

  get(target: Indexed, key: string | symbol): unknown {
    if (key in target) {
      const value = target[key];
      // A `Date`'s own methods refuse a Proxy.
      return target instanceof Date && isMethod(value) && !Object.hasOwn(target, key)
        ? value.bind(target)
        : value;
    }
    const { viewing } = this;
    if (viewing.original.unspied.includes(key) || viewing.isIgnored(key)) return undefined;
    const spy = newSpy(viewing);
    // Jest takes a function that has `calls.all` for a Jasmine spy.
    const isDeep = viewing.deep && key !== 'calls';
    return (target[key] = isDeep ? new Proxy<object>(Object.assign(spy, { [MARK]: true }), this) : spy);
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    return Reflect.set(target, key, value) || assignOver(target, key, value);
  }
}

// Behind a Proxy, the methods of a `Map` or of a class with `#private` fields would throw. An error has none.
function takesView(value: unknown): value is object {
  if (!isObject(value) || typeof value === 'function' || !Object.isExtensible(value)) return false;
  if (viewed.has(value)) return true;
  return (!hasPrivateState(value) || tagOf(value) === 'Error') && !isOfPlainEntry(value);
}

/** Whether a value is a mock of `ghost-methods/vitest` or the like. A view would answer the question with a spy. */
export function isOfPlainEntry(value: unknown): boolean {
  return (
    isObject(value) && !viewed.has(value) && !Object.hasOwn(value, MARK) && recorderOf(value) !== undefined
  );
}

/** Makes a view, and puts a view in the place of each object beneath it. `made` has those so far, for cycles. */
function viewOf(given: object, traps: ViewTraps, made: Map<object, object>): object {
  const target = (viewed.get(given) ?? given) as Indexed;
  const earlier = made.get(target);
  if (earlier) return earlier;
  const view = new Proxy<object>(target, traps);
  made.set(target, view);
  viewed.set(view, target);
  for (const key of Object.keys(target)) {
    const { writable, set } = Reflect.getOwnPropertyDescriptor(target, key)!;
    const value = writable || set ? target[key] : undefined;
    if (takesView(value)) target[key] = viewOf(value, traps, made);
  }
  return view;
}

/** Marks an object as a mock, and gives the view of it. */
export function mockOver(values: object, viewing: Viewing): object {
  (values as Indexed)[MARK] = true;
  return viewOf(values, new ViewTraps(viewing), new Map());
}
