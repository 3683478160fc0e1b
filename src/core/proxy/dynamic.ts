import { checkRules } from '../dispatch/rule-list.js';
import { check, checkOptions } from '../support/check.js';
import { isObject, tagOf } from '../support/reflect.js';
import type { Attached, Dynamic, RulesFor } from '../types/dynamic.js';
import type { DynamicOptions, Rule } from '../types/rules.js';
import { addLayer } from './add-layer.js';

function checkDynamicOptions(options: DynamicOptions): void {
  checkOptions('dynamic', options, ['name', 'strict', 'receiver']);
  const { name = '', strict = false, receiver = 'auto' } = options;
  check(typeof name === 'string', 'dynamic: name', 'a string', name);
  const isStrictness = typeof strict === 'boolean' || tagOf(strict) === 'RegExp';
  check(isStrictness, 'dynamic: strict', 'a boolean or a RegExp', strict);
  check(
    ['auto', 'proxy', 'target'].includes(receiver),
    'dynamic: receiver',
    'auto, proxy or target',
    receiver,
  );
}

/** A proxy of `target` that also answers the names its rules match. On another such proxy, it adds a layer. */
export function dynamic<Target extends object, const Rules extends readonly Rule<Target>[]>(
  target: Target,
  rules: Rules & RulesFor<NoInfer<Target>>,
  options?: DynamicOptions,
): Dynamic<Target, Attached<Rules>>;
export function dynamic(target: object, rules: unknown, options?: DynamicOptions): object {
  check(isObject(target), 'dynamic: the target', 'an object or a function', target);
  checkRules('dynamic', rules);
  if (options !== undefined) checkDynamicOptions(options);
  return addLayer(target, rules, options ?? {});
}
