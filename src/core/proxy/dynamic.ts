import type { RawRule } from '../dispatch/model.js';
import { checkRules } from '../dispatch/rule-list.js';
import { check, checkOptions } from '../support/check.js';
import { isObject, tagOf } from '../support/reflect.js';
import type { Attached, Dynamic, ListedRule, RulesFor } from '../types/dynamic.js';
import type { NotOneRule } from '../types/hints.js';
import type { DynamicOptions } from '../types/rules.js';
import { addLayer } from './add-layer.js';

/** Refuses what `dynamic` and `deep` cannot take. */
export function checkArguments(
  caller: string,
  target: unknown,
  rules: unknown,
  options: DynamicOptions | undefined,
): asserts rules is readonly RawRule[] {
  if (!isObject(target)) check(false, `${caller}: the target`, 'an object or a function', target);
  checkRules(caller, rules);
  if (options === undefined) return;
  checkOptions(caller, options, ['name', 'strict', 'receiver']);
  const { name = '', strict = false, receiver = 'auto' } = options;
  check(typeof name === 'string', `${caller}: name`, 'a string', name);
  const isStrictness = typeof strict === 'boolean' || tagOf(strict) === 'RegExp';
  check(isStrictness, `${caller}: strict`, 'a boolean or a RegExp', strict);
  const isReceiver = ['auto', 'proxy', 'target'].includes(receiver);
  check(isReceiver, `${caller}: receiver`, 'auto, proxy or target', receiver);
}

/**
 * A proxy of `target` that also answers the names its rules match. On another such proxy, it adds a layer.
 *
 * @example
 * ```ts
 * import { dynamic, rule } from 'ghost-methods';
 *
 * const user = dynamic({ name: 'Ada' }, [rule('greet', ({ self }) => `Hello, ${self.name}`)]);
 * console.log(user.greet()); // => Hello, Ada
 * ```
 */
export function dynamic<Target extends object, const Rules extends readonly ListedRule<Target>[]>(
  target: Target,
  rules: NotOneRule & Rules & RulesFor<NoInfer<Target>>,
  options?: DynamicOptions,
): Dynamic<Target, Attached<Rules>>;
export function dynamic(target: object, rules: unknown, options?: DynamicOptions): object {
  checkArguments('dynamic', target, rules, options);
  return addLayer(target, rules, options ?? {});
}
