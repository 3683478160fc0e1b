// What every segment of every chain has in common. A name may come from outside the program, so no read of any
// name leads from here to `Function`, which would run text as code.
import type { Method } from '../support/reflect.js';

function blank(): object {
  const target = (): void => {};
  for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
  return Object.freeze(Object.setPrototypeOf(target, Object.prototype) as object);
}

/** The target of each Proxy: a function with no members of its own or of a function's. It refuses assignments. */
export const BLANK = /* @__PURE__ */ blank();

function fixed(): Map<string | symbol, unknown> {
  const members = new Map<string | symbol, unknown>([[Symbol.for('ghost-methods.chain'), true]]);
  for (const name of Object.getOwnPropertyNames(Object.prototype)) {
    if (name === 'constructor' || name.startsWith('__')) continue;
    // Written as a method, which has no `prototype` to lead back by.
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        return (Object.prototype as Record<string, Method>)[name].apply(this, args);
      },
    };
    members.set(name, Object.setPrototypeOf(method, null));
  }
  return members;
}

/** What a read gives where the key is no segment: the mark that the core knows a chain by, and `toString` and its like. */
export const FIXED = /* @__PURE__ */ fixed();
