import { targetOf } from '../dispatch/target-of.js';
import { type Method, sourceOf } from '../support/reflect.js';

const ARROW = /^(?:async\s*)?(?:\(|[\w$]+\s*=>)/;
// `this` as a value, or the result of a method of it.
const MAY_RETURN_THIS = /\bthis\b(?!\s*\.)|(?:=>|return)\s*this\.#?[\w$]+\(/;

// An arrow function ignores its receiver, so unless its result may have to be exchanged it keeps its identity.
function isIndifferent(method: Method): boolean {
  const source = sourceOf(method);
  return ARROW.test(source) && method.name !== 'async' && !MAY_RETURN_THIS.test(source);
}

const retargeted = new WeakMap<Method, Method>();
const originals = new WeakMap<object, Method>();

function callOnTarget(method: Method, self: unknown, args: unknown[]): unknown {
  // The target knows its methods as they really are, as when one is a listener to remove.
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (typeof argument === 'function') args[index] = originals.get(argument) ?? argument;
  }
  const target = targetOf(self);
  const result = Reflect.apply(method, target, args);
  return result === target ? self : result;
}

const ON_TARGET: ProxyHandler<Method> = { apply: callOnTarget };

/** The same function, except that called on a layer it runs on the target. A Proxy keeps its properties. */
export function retarget(method: Method): Method {
  let found = retargeted.get(method);
  if (!found) {
    found = isIndifferent(method) ? method : new Proxy(method, ON_TARGET);
    retargeted.set(method, found).set(found, found);
    originals.set(found, method);
  }
  return found;
}
