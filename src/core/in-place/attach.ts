import { attachToOld, entryFor } from '../compat/hosts.js';
import { targetOf } from '../dispatch/provenance.js';
import { checkRules } from '../dispatch/rule-list.js';
import { check } from '../support/check.js';
import { isObject, tagOf } from '../support/reflect.js';
import { Host } from './host.js';
import { checkReachable } from './reachable.js';
import { entryOf } from './registry.js';

/** Puts rules on an object in place, and returns the function that takes them off. `caller` is their label. */
export function attach(
  caller: string,
  object: unknown,
  rules: unknown,
  place?: 'first' | 'last',
): () => void {
  check(isObject(object), `${caller}: the target`, 'an object or a class', object);
  checkRules(caller, rules);
  const target = targetOf(object) as object;
  if (tagOf(target) === 'Module') {
    throw new TypeError(`${caller}: an ES module cannot be changed; use dynamic()`);
  }
  if (!Reflect.isExtensible(target)) {
    throw new TypeError(`${caller}: the target is frozen, sealed or not extensible; use dynamic()`);
  }
  checkReachable(caller, target, rules);

  // A wrapper can outlive its patch, as when a spy puts it back, so each is a copy that can be switched off.
  const attached = rules.map((rule) => (rule.kind.effect === 'wraps' ? { ...rule } : rule));
  const wrappers = attached.filter(({ kind }) => kind.effect === 'wraps');
  const entry = entryOf(target, () => entryFor(new Host(target)));
  const detach = entry.host3
    ? entry.host3.attach(caller, attached, place)
    : attachToOld(entry, caller, attached);
  let isAttached = true;
  return () => {
    if (!isAttached) return;
    isAttached = false;
    for (const wrapper of wrappers) wrapper.when = () => false;
    detach();
  };
}
