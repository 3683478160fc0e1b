import { passesGuard } from '../dispatch/guards.js';
import { KINDS } from '../dispatch/kinds.js';
import { methodFor } from '../dispatch/method.js';
import type { RawHandler, RawRule } from '../dispatch/model.js';
import { showsMember } from '../dispatch/resolve.js';
import { checkFunction, isMethod } from '../support/check.js';
import type { AroundHandler, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { guardOf } from './guard.js';
import { compile } from './patterns.js';

/** Wraps each matching method beneath it, real or ghost, as Ruby's `prepend` does. It creates no name. */
export function around<const Given extends Pattern, Self = object>(
  pattern: Given,
  handler: AroundHandler<Self, NoInfer<Given>>,
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { wraps: true }>;
export function around(pattern: Pattern, handler: unknown, options?: unknown): unknown {
  const matcher = compile('around', pattern);
  checkFunction('around: the handler', handler);
  return {
    ...matcher,
    kind: KINDS.around,
    when: guardOf('around', options),
    build(link) {
      const { route, step } = link;
      const value = methodFor(link, (call, ...args) =>
        passesGuard(step, route.site.target) ? (handler as RawHandler)(call, ...args) : call.next(...args),
      );
      const real = route.beneath.value;
      // The method's `length`, and properties such as a debounced function's `cancel`, show through.
      if (isMethod(real) && showsMember(route)) {
        Reflect.deleteProperty(value, 'length');
        Reflect.setPrototypeOf(value, real);
      }
      return { value };
    },
  } satisfies RawRule;
}
