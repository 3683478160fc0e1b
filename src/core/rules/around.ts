import { checkFunction } from '../support/check.js';
import type { RawHandler, RawRule } from '../internals.js';
import { methodFor } from '../invoke.js';
import { isMethod } from '../members.js';
import { compile } from '../patterns.js';
import { MaskingLayer } from '../proxy/masking-layer.js';
import { isHidden } from '../resolver.js';
import type { AroundHandler, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { guardOf } from './guard.js';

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
    kind: 'around',
    layer: MaskingLayer,
    when: guardOf('around', options),
    define(route, index) {
      const { value } = methodFor(route, index, handler as RawHandler);
      const real = route.member?.value;
      // The method's `length`, and properties such as a debounced function's `cancel`, show through.
      if (isMethod(real) && !isHidden(route.site, route.steps)) {
        Reflect.deleteProperty(value, 'length');
        Reflect.setPrototypeOf(value, real);
      }
      return { value };
    },
  } satisfies RawRule;
}
