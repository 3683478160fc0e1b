import { targetOf } from '../dispatch/provenance.js';
import { type Method, sourceOf } from '../support/reflect.js';

const ARROW = /^(?:async\s*)?(?:\(|[\w$]+\s*=>)/;
// `this` as a value, or the result of a method of it.
const MAY_RETURN_THIS = /\bthis\b(?!\s*\.)|(?:=>|return)\s*this\.#?[\w$]+\(/;

// An arrow function ignores its receiver, so unless its result may have to be exchanged it keeps its identity.
function isIndifferent(method: Method): boolean {
  const source = sourceOf(method);
  return ARROW.test(source) && method.name !== 'async' && !MAY_RETURN_THIS.test(source);
}

/** The method behind each function that takes one's place only to choose its `this`. */
export const originals = /* @__PURE__ */ new WeakMap<object, Method>();

/** Calls a method on `target` in place of `self`, which it then returns in place of `target`. */
export function callOn(target: unknown, method: Method, self: unknown, args: unknown[]): unknown {
  // The target knows its methods as they really are, as when one is a listener to remove.
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (typeof argument === 'function') args[index] = originals.get(argument) ?? argument;
  }
  const result = Reflect.apply(method, target, args);
  return result === target ? self : result;
}

/** The prototype that a Proxy of a method shows: the method, where reflect-metadata looks for what the Proxy lacks. */
export function prototypeShownFor(method: object): object | null {
  return Reflect.isExtensible(method) ? method : Reflect.getPrototypeOf(method);
}

/** Makes a function that gives the same method, except that a call of it goes to `apply`. */
export function retargeter(
  apply: (method: Method, self: unknown, args: unknown[]) => unknown,
): (key: string | symbol, method: Method) => Method {
  const traps: ProxyHandler<Method> = { apply, getPrototypeOf: prototypeShownFor };
  const [proxies, disposers] = [new WeakMap<Method, Method>(), new WeakMap<Method, Method>()];

  // V8 takes no Proxy for `using`. Elsewhere a Proxy is the better likeness, as it has the method's own properties.
  function disposerFor(method: Method): Method {
    function disposer(this: unknown, ...args: unknown[]): unknown {
      return apply(method, this, args);
    }
    return Object.setPrototypeOf(disposer, method) as Method;
  }

  return (key, method) => {
    const isDisposer = typeof key === 'symbol' && (key === Symbol.dispose || key === Symbol.asyncDispose);
    const made = isDisposer ? disposers : proxies;
    let found = made.get(method);
    if (!found) {
      found = isIndifferent(method) ? method : isDisposer ? disposerFor(method) : new Proxy(method, traps);
      made.set(method, found).set(found, found);
      originals.set(found, method);
    }
    return found;
  };
}

/** The same method, except that called on a layer it runs on the target. */
export const retarget = /* @__PURE__ */ retargeter((method, self, args) =>
  callOn(targetOf(self), method, self, args),
);
