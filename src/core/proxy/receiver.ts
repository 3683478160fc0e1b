// Real methods that need the target itself as their `this`.
import { targetOf } from '../dispatch/target-of.js';
import { type Method, sourceOf } from '../support/check.js';
import { lineage } from '../support/lineage.js';

// `#private`, as written and as esbuild, TypeScript and Babel spell it for older engines; or a built-in,
// all of which but `Object` and `Array` keep their state in internal slots.
const NEEDS_ITSELF =
  /\.#[\p{L}_$]|#\w+ in |__private[A-Z]|classPrivate|^\s*function (?!Object\(|Array\()[^{]*\{\s*\[native code/u;
const HAS_PRIVATE_STATICS = /\bstatic[\s\w*]{0,9}#/;

// A built-in iterator has no constructor to go by, so `next` is read too.
function hasHiddenState(prototype: object): boolean {
  return ['constructor', 'next'].some((key) =>
    NEEDS_ITSELF.test(sourceOf(Reflect.getOwnPropertyDescriptor(prototype, key)?.value)),
  );
}

const verdicts = new WeakMap<object, boolean>();

/** Whether an object's methods would fail on a proxy. Only source text shows it, so that is read once. */
export function needsTarget(target: object): boolean {
  if (typeof target === 'function') {
    return lineage(target).some((type) => HAS_PRIVATE_STATICS.test(sourceOf(type)));
  }
  const prototype = Reflect.getPrototypeOf(target) ?? Object.prototype;
  if (!verdicts.has(prototype)) verdicts.set(prototype, lineage(prototype).some(hasHiddenState));
  return verdicts.get(prototype)!;
}

const retargeted = new WeakMap<Method, Method>();

/** The same function, except that called on a layer it runs on the target. A Proxy keeps its properties. */
export function retarget(method: Method): Method {
  let found = retargeted.get(method);
  if (!found) {
    found = new Proxy(method, {
      apply(_, self: unknown, args: unknown[]) {
        const target = targetOf(self);
        const result = Reflect.apply(method, target, args);
        return result === target ? self : result;
      },
    });
    retargeted.set(method, found).set(found, found);
  }
  return found;
}
