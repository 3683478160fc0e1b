// What has to change on a host for its rules to hold there. Nothing here changes it.
import { HIDDEN } from '../dispatch/answer.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, RawRule, Site } from '../dispatch/model.js';
import { isMethod, namesOf } from '../support/reflect.js';
import { show } from '../support/show.js';
import type { Arrangement } from './arrangement.js';

/** The own properties to put in place, and as `HIDDEN` those to take away. */
export type Changes = Map<string, Answer>;

function hidersOf({ chain }: Site, name: string): RawRule[] {
  return chain.list
    .steps(name)
    .map(({ rule }) => rule)
    .filter(({ kind }) => kind.effect === 'hides');
}

/** Works out the changes, given the names that the host would have with no rules. */
export function changesFor(site: Arrangement, ownNames: readonly string[]): Changes {
  const { list } = site.chain;
  const listed = list.rules().flatMap((rule) => rule.names ?? []);
  // A hook answers for all but the host's own members.
  const names = site.hooked ? ownNames : new Set([...listed, ...namesOf(site.target), ...ownNames]);
  const changes: Changes = new Map();
  for (const name of names) {
    if (list.steps(name).length === 0) continue;
    if (hidersOf(site, name).length > 0 && ownNames.includes(name)) {
      changes.set(name, HIDDEN);
      if (site.hooked) continue;
    }
    const answer = site.answer(name, new LookUp());
    if (answer.link?.route.site === site) changes.set(name, answer);
  }
  return changes;
}

/** Throws if one of the changes cannot be made, or would show where it should not. */
export function checkChanges(caller: string, site: Site, changes: Changes): void {
  for (const [name, { tag }] of changes) {
    const own = Reflect.getOwnPropertyDescriptor(site.target, name);
    if (!own) continue;
    if (!own.configurable && !(tag === 'wrapper' && own.writable)) {
      const verb = tag === 'hidden' ? 'hide' : 'replace';
      throw new TypeError(
        `${caller}: cannot ${verb} ${show(name)}, which is not configurable; leave it out of the pattern, or use dynamic`,
      );
    }
    const isHiddenFromSome = tag === 'hidden' && hidersOf(site, name).every(({ when }) => when);
    if (isHiddenFromSome && own.enumerable && !isMethod(own.value)) {
      throw new TypeError(
        `${caller}: cannot hide the data in ${show(name)} from some callers only; use dynamic()`,
      );
    }
  }
}
