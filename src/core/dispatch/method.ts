// The function that users call: it runs a handler, and gives it `next`.
import type { Method } from '../support/check.js';
import type { Link, RawHandler } from './model.js';

// Taken now, since a rule may come to wrap `Reflect.apply` itself.
const { apply } = Reflect;

/** Where `next` leads from: a link, or something that finds another function in its place. */
export type Onward = Pick<Link, 'next'>;

/** Makes the method for one step. It calls the handler directly, which lets engines inline both. */
export function methodFor(link: Link, handler: RawHandler, onward: Onward = link): Method {
  const { site, name: key } = link.route;
  const { name, captures, groups } = link.step.match;
  // A method with a computed key gets its `name` faster than `defineProperty` could give it.
  const named: Record<string, Method> = {
    [key](...args) {
      const self = this ?? site.self;
      const next = (...passed: unknown[]): unknown => apply(onward.next(self), self, passed);
      return handler({ name, captures, groups, self, next }, ...args);
    },
  };
  return named[key];
}

/** Gives a method its `length`, which callers such as memoizers go by. */
export function withLength(method: Method, length: number): Method {
  return length === method.length ? method : Object.defineProperty(method, 'length', { value: length });
}
