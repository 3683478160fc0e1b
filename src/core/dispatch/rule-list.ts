import { check } from '../support/check.js';
import { MAX_CACHED_NAMES, MAX_NAME_LENGTH, remember } from '../support/name-cache.js';
import type { Chain, Link, Owner, RawRule, RuleList, Step } from './model.js';
import { RuleIndex } from './rule-index.js';

// Those of release 0.2 left their traps and their bases to dispatch, and would miss in silence here.
function isWhole({ kind, makeProxy, applies }: RawRule): boolean {
  return kind.effect === 'adds' ? !kind.hasBase || !!applies : !!makeProxy;
}

/** Refuses anything but an array of rules. */
export function checkRules(caller: string, rules: unknown): asserts rules is readonly RawRule[] {
  if (!Array.isArray(rules)) check(false, `${caller}: the rules`, 'an array', rules);
  for (const rule of rules as (RawRule | undefined)[]) {
    if (rule?.build && isWhole(rule)) continue;
    const wanted = rule?.kind ? 'a rule of this release of ghost-methods' : 'a rule';
    check(false, `${caller}: each of the rules`, wanted, rule);
  }
}

// Every read of a member asks whether its name is a miss, and V8 answers faster from an object than from a `Map`.
function noNames(): Record<string, readonly Step[] | undefined> {
  return Object.setPrototypeOf({}, null) as Record<string, undefined>;
}

// The same rules in the same order are always the same list, so a name is matched once for all the objects
// that have them.
class SharedList implements RuleList {
  readonly size: number;
  readonly makeProxy: RawRule['makeProxy'];
  readonly #first: RawRule | undefined;
  readonly #rest: SharedList | undefined;
  readonly #longer = new WeakMap<RawRule, SharedList>();
  // Two caches, so that misses never push hits out.
  readonly #hits = new Map<string, readonly Step[]>();
  #misses = noNames();
  #missCount = 0;
  #index: RuleIndex | undefined;

  constructor(first?: RawRule, rest?: SharedList) {
    this.#first = first;
    this.#rest = rest;
    this.size = rest ? rest.size + 1 : 0;
    this.makeProxy = first?.makeProxy ?? rest?.makeProxy;
  }

  rules(): RawRule[] {
    const rules = [];
    for (let list = this as SharedList; list.#rest; list = list.#rest) rules.push(list.#first!);
    return rules;
  }

  with(rules: readonly RawRule[]): RuleList {
    return rules.reduceRight((rest: SharedList, rule) => {
      let longer = rest.#longer.get(rule);
      if (!longer) rest.#longer.set(rule, (longer = new SharedList(rule, rest)));
      return longer;
    }, this);
  }

  steps(name: string): readonly Step[] {
    return this.#misses[name] ?? this.#hits.get(name) ?? this.#match(name);
  }

  #match(name: string): readonly Step[] {
    const steps: Step[] = [];
    const index = (this.#index ??= new RuleIndex(this.rules()));
    for (const at of index.placesFor(name)) {
      const rule = index.rules[at];
      for (const match of rule.match(name))
        steps.push({ rule, match, position: this.size - 1 - at, forGuard: undefined, path: undefined });
    }
    if (name.length > MAX_NAME_LENGTH) return steps;
    if (steps.length > 0) return remember(this.#hits, name, steps);
    if (++this.#missCount % MAX_CACHED_NAMES === 0) this.#misses = noNames();
    return (this.#misses[name] = steps);
  }
}

// The list that all others grow from.
const NO_RULES: RuleList = /* @__PURE__ */ new SharedList();

/** The chain that has these rules in front of the older ones. */
export function chainOf(rules: readonly RawRule[], older?: Chain, label?: string, owner?: Owner): Chain {
  return { list: (older?.list ?? NO_RULES).with(rules), older, label, owner };
}

/** The chain that brought a step's rule. */
export function chainAt({ route, step }: Link): Chain {
  let { chain } = route.site;
  while (chain.older && chain.older.list.size > step.position) chain = chain.older;
  return chain;
}

/** The newest owner along a chain. */
export function ownerIn(chain: Chain | undefined): Owner | undefined {
  return chain && (chain.owner ?? ownerIn(chain.older));
}
