import { checkRules } from '../chain.js';
import { check, checkNoOptions, isObject, tagOf } from '../support/check.js';
import { layerOf } from '../members.js';
import type { Patch, Rule } from '../types/rules.js';
import { InPlaceHost } from './host.js';
import { hostOf } from './sites.js';

/** Puts rules on an object in place, and returns the function that takes them off. */
export function attach(caller: string, object: unknown, rules: unknown): () => void {
  check(isObject(object), `${caller}: the target`, 'an object or a class', object);
  checkRules(caller, rules);
  const target = layerOf(object)?.target ?? object;
  if (tagOf(target) === 'Module')
    throw new TypeError(`${caller}: an ES module cannot be changed; use dynamic()`);
  if (!Reflect.isExtensible(target)) {
    throw new TypeError(`${caller}: the target is frozen, sealed or not extensible; use dynamic()`);
  }

  // A wrapper can outlive its patch, as when a spy puts it back, so each is a copy that can be switched off.
  const attachment = { caller, rules: rules.map((rule) => (rule.kind === 'around' ? { ...rule } : rule)) };
  const host = hostOf(target, () => new InPlaceHost(target));
  host.add(attachment);
  let attached = true;
  return () => {
    if (!attached) return;
    attached = false;
    for (const rule of attachment.rules) if (rule.kind === 'around') rule.when = () => false;
    host.remove(attachment);
  };
}

/** Applies rules in place to a prototype, a class or one object, until the patch is restored. */
export function patch<Target extends object>(object: Target, rules: readonly Rule<NoInfer<Target>>[]): Patch;
export function patch(object: unknown, rules: unknown, options?: unknown): Patch {
  checkNoOptions('patch', options);
  const restore = attach('patch', object, rules);
  // Where the runtime has no `Symbol.dispose`, compilers of `using` look for this registered symbol.
  const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
  return { restore, [dispose]: restore };
}
