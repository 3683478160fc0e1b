// What has to change on an object for a chain of rules to hold there. Nothing here changes it.
import { show } from '../support/check.js';
import type { Member, RawRule, Site } from '../internals.js';
import { isMethod, memberOf, namesOf } from '../members.js';
import { resolve } from '../resolver.js';
import { sitesOf } from './sites.js';

/** Whether some rule has names that cannot be listed, or must make a name come and go. */
export function needsHook(rules: readonly RawRule[], site: Site, parent: object | null): boolean {
  const unlistedBeneath = sitesOf(parent).some(({ hooked }) => hooked !== false);
  return rules.some(({ kind, names, when }) => {
    if (kind === 'around') return unlistedBeneath && !names?.every((name) => site.member(name)?.holder);
    if (when || !names) return true;
    return kind === 'hide' && !!parent && names.some((name) => memberOf(parent, name));
  });
}

/** The own properties to put in place, and as `null` those to take away. */
export function changesFor(
  site: Site,
  hooked: boolean,
  ownNames: readonly string[],
): Map<string, Member | null> {
  const rules = site.chain.rules();
  const listed = rules.flatMap((rule) => rule.names ?? []);
  const changes = new Map<string, Member | null>();
  // A hook answers for all but the object's own members.
  for (const name of hooked ? ownNames : new Set([...listed, ...namesOf(site.target), ...ownNames])) {
    const steps = site.chain.steps(name);
    if (!steps.length) continue;
    if (ownNames.includes(name) && steps.some(({ rule }) => rule.kind === 'hide')) changes.set(name, null);
    if (hooked && changes.has(name)) continue;
    const answer = resolve(site, name);
    if (answer?.route?.site === site) changes.set(name, answer);
  }
  return changes;
}

/** Throws if one of the changes cannot be made, or would show where it should not. */
export function checkChanges(caller: string, site: Site, changes: Map<string, Member | null>): void {
  for (const [name, change] of changes) {
    const own = Reflect.getOwnPropertyDescriptor(site.target, name);
    if (own && !own.configurable && !(change?.holder && own.writable)) {
      throw new TypeError(
        `${caller}: cannot ${change ? 'replace' : 'hide'} ${show(name)}, which is not configurable`,
      );
    }
    const forAll = site.chain.steps(name).some(({ rule }) => rule.kind === 'hide' && !rule.when);
    if (!change && !forAll && own?.enumerable && !isMethod(own.value)) {
      throw new TypeError(
        `${caller}: cannot hide the data in ${show(name)} from some callers only; use dynamic()`,
      );
    }
  }
}
