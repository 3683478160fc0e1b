import type { RawRule } from '../dispatch/model.js';
import { checkRules } from '../dispatch/rule-list.js';
import { check, checkNoOptions } from '../support/check.js';
import type { AddingRule, Rule } from '../types/rules.js';

/**
 * Returns the same rule, declared to add exactly `Shape`. `Self` is the type of its handler's `self`.
 *
 * @example
 * ```ts
 * import { dynamic, rule, typed } from 'ghost-methods';
 *
 * const greeter = dynamic({}, [typed<{ say_hi(): string }>(rule(/^say_(\w+)$/, ({ captures }) => captures[0]))]);
 * console.log(greeter.say_hi()); // => hi
 * ```
 */
export function typed<Shape, Self = object>(rule: AddingRule<Self>): Rule<Self, { declared: Shape }>;
export function typed(rule: unknown, options?: unknown): unknown {
  checkNoOptions('typed', options);
  checkRules('typed', [rule]);
  const { kind } = rule as RawRule;
  check(kind.effect === 'adds', 'typed: the rule', 'one that adds names', kind.name);
  return rule;
}
