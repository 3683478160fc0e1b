import { KINDS } from '../dispatch/kinds.js';
import { methodFor, withLength } from '../dispatch/method.js';
import type { RawHandler, RawRule } from '../dispatch/model.js';
import { checkFunction } from '../support/check.js';
import type { RuleCall } from '../types/beneath.js';
import type { CallFirst } from '../types/hints.js';
import type { Names, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { compileWithOptions } from './options.js';

/**
 * A ghost method for every name that the pattern matches. A real member of that name wins over it.
 *
 * @example
 * ```ts
 * import { dynamic, rule } from 'ghost-methods';
 *
 * const echo = dynamic({}, [rule('say_{word}', ({ groups }, times: number) => groups.word.repeat(times))]);
 * console.log(echo.say_ho?.(3)); // => hohoho
 * ```
 */
export function rule<const Given extends Pattern, Args extends unknown[], Result, Self = object>(
  pattern: Given,
  handler: (call: RuleCall<Self, NoInfer<Given>, CallFirst>, ...args: Args) => Result,
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { methods: Names<Given>; args: Args; result: Result }>;
export function rule(pattern: Pattern, handler: unknown, options?: unknown): unknown {
  const compiled = compileWithOptions('rule', pattern, options);
  checkFunction('rule: the handler', handler);
  return {
    ...compiled,
    kind: KINDS.rule,
    build(link) {
      const method = methodFor(link, handler as RawHandler);
      const length = link.step.rule.lengthOf?.(link.route.name);
      return { value: length === undefined ? method : withLength(method, length) };
    },
  } satisfies RawRule;
}
