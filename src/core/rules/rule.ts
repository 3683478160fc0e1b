import { checkFunction } from '../support/check.js';
import type { RawHandler, RawRule } from '../internals.js';
import { methodFor } from '../invoke.js';
import { compile } from '../patterns.js';
import type { Call, Names, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { guardOf } from './guard.js';

/** A ghost method for every name that the pattern matches. A real member of that name wins over it. */
export function rule<const Given extends Pattern, Args extends unknown[], Result, Self = object>(
  pattern: Given,
  handler: (call: Call<Self, NoInfer<Given>>, ...args: Args) => Result,
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { methods: Names<Given>; args: Args; result: Result }>;
export function rule(pattern: Pattern, handler: unknown, options?: unknown): unknown {
  const matcher = compile('rule', pattern);
  checkFunction('rule: the handler', handler);
  return {
    ...matcher,
    kind: 'rule',
    when: guardOf('rule', options),
    define: (route, index) => methodFor(route, index, handler as RawHandler),
  } satisfies RawRule;
}
