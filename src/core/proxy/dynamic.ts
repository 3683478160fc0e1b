import { checkRules, NO_RULES } from '../chain.js';
import { check, checkOptions, isObject, tagOf } from '../support/check.js';
import type { Attached, Dynamic, RulesFor } from '../types/dynamic.js';
import { layerOf } from '../members.js';
import type { DynamicOptions, Rule } from '../types/rules.js';
import { Layer } from './layer.js';
import { needsTarget } from './receiver.js';

/** A proxy of `target` that also answers the names its rules match. On another such proxy, it adds a layer. */
export function dynamic<Target extends object, const Rules extends readonly Rule<Target>[]>(
  target: Target,
  rules: Rules & RulesFor<NoInfer<Target>>,
  options?: DynamicOptions,
): Dynamic<Target, Attached<Rules>>;
export function dynamic(target: object, rules: unknown, options?: DynamicOptions): object {
  check(isObject(target), 'dynamic: the target', 'an object or a function', target);
  checkRules('dynamic', rules);
  const older = layerOf(target);
  const {
    name = '',
    strict = older?.strict ?? false,
    receiver = older ? (older.onTarget ? 'target' : 'proxy') : 'auto',
  } = options ?? {};
  if (options !== undefined) {
    checkOptions('dynamic', options, ['name', 'strict', 'receiver']);
    check(typeof name === 'string', 'dynamic: name', 'a string', name);
    check(
      typeof strict === 'boolean' || tagOf(strict) === 'RegExp',
      'dynamic: strict',
      'a boolean or a RegExp',
      strict,
    );
    check(
      ['auto', 'proxy', 'target'].includes(receiver),
      'dynamic: receiver',
      'auto, proxy or target',
      receiver,
    );
  }

  const real = older?.target ?? target;
  const beneath = older?.chain ?? NO_RULES;
  const chain = beneath.with(rules);
  const label = name ? { name, beneath, chain, older: older?.label } : older?.label;
  const onTarget = receiver === 'auto' ? needsTarget(real) : receiver === 'target';
  return new (chain.layer ?? Layer)(real, chain, label, strict, onTarget).self;
}
