// How a chosen rule runs: the function that users call, and its `next`.
import { noMethod } from './errors.js';
import { accepts } from './guards.js';
import type { Method, RawHandler } from './internals.js';
import type { Route } from './resolver.js';

/** Carries a call on from one step of a route. */
export type Proceed = (route: Route, index: number, self: unknown, args: unknown[]) => unknown;

/** `super`: calls the method beneath one step. */
export const callNext: Proceed = (route, index, self, args) => {
  const next = route.after(index);
  const method = next === route.member ? route.site.bottom(route, self) : next?.value;
  if (typeof method !== 'function') throw noMethod(route.site.self, route.name, [route.site], ' for next()');
  return Reflect.apply(method, self, args);
};

/** Makes the function for one step. It calls the handler directly, which lets engines inline both. */
export function methodFor(
  route: Route,
  index: number,
  handler: RawHandler,
  proceed = callNext,
): { value: Method } {
  const { site } = route;
  const step = route.steps[index];
  const { name, captures, groups } = step.match;
  const wraps = step.rule.kind === 'around';
  // A method with a computed key gets its `name` faster than `defineProperty` could give it.
  const named: Record<string, Method> = {
    [route.name](...args) {
      const self = this ?? site.self;
      if (wraps && !accepts(site, step)) return proceed(route, index, self, args);
      const next = (...passed: unknown[]): unknown => proceed(route, index, self, passed);
      return handler({ name, captures, groups, self, next }, ...args);
    },
  };
  return { value: named[route.name] };
}
