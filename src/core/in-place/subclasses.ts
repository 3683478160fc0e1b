// A mixin's suffixes and prefixes apply to the methods of its subclasses too. Its prototype cannot answer for those,
// as it is not told who asks `in`. So each subclass that is constructed gets the affixes on its own prototype.
import { isFound, isSendable } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { LookUp } from '../dispatch/look-up.js';
import type { RawRule } from '../dispatch/model.js';
import { lineage } from '../support/reflect.js';
import { attach } from './attach.js';

// Only for the bases that `parent` lacks, and the names that no rule beneath answers or hides.
function affixesOver(parent: object, rules: readonly RawRule[]): RawRule[] {
  const isInherited = (base: string): boolean => isSendable(base, answerOn(parent, base, new LookUp()));
  return rules.flatMap((rule, at) => {
    if (!rule.kind.hasBase) return [];
    const hiders = rules.slice(0, at).filter(({ kind }) => kind.effect === 'hides');
    const match: RawRule['match'] = (name) =>
      hiders.some((hider) => hider.match(name).length > 0)
        ? []
        : rule.match(name).filter((base) => !isInherited(base.name));
    const applies: RawRule['applies'] = (site, base, lookUp) => {
      const [name] = rule.suggest!('', [base.name]);
      return rule.applies!(site, base, lookUp) && !isFound(site.beneath(name, lookUp));
    };
    return [{ ...rule, match, applies }];
  });
}

/** Makes the function that the constructor of a mixin calls with the prototype of its `new.target`, and its own. */
export function subclassReacher(rules: readonly RawRule[]): (prototype: object, mixed: object) => void {
  const reached = new WeakSet<object>();
  return (prototype, mixed) => {
    if (reached.has(prototype)) return;
    const all = lineage(prototype);
    // Parents first, and each for itself, so that `super` finds the same whichever class was constructed first.
    for (const heir of all.slice(0, Math.max(0, all.indexOf(mixed))).reverse()) {
      if (reached.has(heir) || !Object.hasOwn(heir, 'constructor')) continue;
      reached.add(heir);
      const addsMembers = Reflect.ownKeys(heir).length > 1;
      if (addsMembers && Reflect.isExtensible(heir)) {
        attach('mixin', heir, affixesOver(Reflect.getPrototypeOf(heir)!, rules), 'last');
      }
    }
    reached.add(prototype);
  };
}
