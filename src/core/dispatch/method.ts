// The functions that users call. Each runs a handler and gives it `next`. They call the handler directly,
// which lets engines inline both, and get their `name` from a computed key, which is faster than defining it.
import type { Method } from '../support/reflect.js';
import { passesGuard } from './guards.js';
import type { Link, RawHandler } from './model.js';
import { pathAt } from './place.js';

// Taken now, since a rule may come to wrap these themselves.
const apply = /* @__PURE__ */ (() => Reflect.apply)();
const construct = /* @__PURE__ */ (() => Reflect.construct)();
const applyMethod = /* @__PURE__ */ (() => Function.prototype.apply)();

/** Where `next` leads from: a link, or something that finds another function in its place. */
export type Onward = Pick<Link, 'next'> & Partial<Pick<Link, 'fixedNext'>>;

/** Makes the method of a step that adds a name. */
export function methodFor(link: Link, handler: RawHandler, onward: Onward = link): Method {
  const { site, name: key } = link.route;
  const { name, captures, groups } = link.step.match;
  const path = pathAt(link);
  const named = {
    // Without a prototype it is a dictionary to V8, which then makes no new shape for each name.
    __proto__: null,
    [key](this: unknown, ...args: unknown[]) {
      const self = this ?? site.self;
      const next = (...passed: unknown[]): unknown => apply(onward.next(self), self, passed);
      return handler({ name, path, captures, groups, self, next }, ...args);
    },
  };
  return named[key]!;
}

/** Makes the method of a step that wraps. Its guard is asked at each call, and `new` goes straight past it. */
export function wrapperFor(link: Link, handler: RawHandler, onward: Onward = link): Method {
  const { route, step } = link;
  const { site } = route;
  const { name, captures, groups } = step.match;
  const path = pathAt(link);
  const fixed = onward.fixedNext?.();
  // V8 can inline a method that is bound in here, but not one that is passed to `Reflect.apply`.
  const callFixed = fixed && (applyMethod.bind(fixed) as (self: unknown, args: unknown[]) => unknown);
  const named: Record<string, Method> = {
    [name]: function (...args) {
      const self = this ?? site.self;
      if (new.target) {
        const type = onward.next(site.self);
        return construct(type, args, new.target === named[name] ? type : new.target) as unknown;
      }
      const next = (...passed: unknown[]): unknown =>
        callFixed ? callFixed(self, passed) : apply(onward.next(self), self, passed);
      if (!passesGuard(step, site)) return next(...args);
      return handler({ name, path, captures, groups, self, next }, ...args);
    },
  };
  return named[name];
}

/** Gives a method its `length`, which callers such as memoizers go by. */
export function withLength(method: Method, length: number): Method {
  return length === method.length ? method : Object.defineProperty(method, 'length', { value: length });
}

/**
 * Makes a method that is called as `model` is: it has that one's `length`, and where Node's `promisify` has a
 * special form of that one, the same rule around that form.
 */
export function modelledOn(model: unknown, onward: Onward, make: (onward: Onward) => Method): Method {
  const method = make(onward);
  if (typeof model !== 'function') return method;
  const key = Symbol.for('nodejs.util.promisify.custom');
  if (typeof Reflect.get(model, key) === 'function') {
    const value = make({ next: (self) => Reflect.get(onward.next(self), key) as Method });
    Reflect.defineProperty(method, key, { value, writable: true, configurable: true });
  }
  return withLength(method, model.length);
}
