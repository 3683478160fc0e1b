import { check } from './support/check.js';
import type { RawRule, Step } from './internals.js';
import { MAX_NAME_LENGTH, remember } from './support/names.js';

/** Refuses anything but an array of rules. */
export function checkRules(caller: string, rules: unknown): asserts rules is readonly RawRule[] {
  check(Array.isArray(rules), `${caller}: the rules`, 'an array', rules);
  for (const rule of rules as (RawRule | undefined)[]) {
    check(rule?.define, `${caller}: each of the rules`, 'a rule', rule);
  }
}

/**
 * Rules in the order they are tried. The same rules in the same order are always the same chain, so a
 * name is matched once for all the objects that have them.
 */
export class Chain {
  readonly #newer = new WeakMap<RawRule, Chain>();
  // Two caches, so that misses never push hits out.
  readonly #hits = new Map<string, readonly Step[]>();
  readonly #misses = new Map<string, readonly Step[]>();

  constructor(
    readonly rule?: RawRule,
    readonly older?: Chain,
    /** The traps that the newest rule with a need for them asks for. */
    readonly layer: RawRule['layer'] = rule?.layer ?? older?.layer,
  ) {}

  /** The rules, newest first. */
  rules(): RawRule[] {
    const rules = [];
    for (let link = this as Chain; link.older; link = link.older) rules.push(link.rule!);
    return rules;
  }

  /** This chain with a layer of rules in front. */
  with(rules: readonly RawRule[]): Chain {
    return rules.reduceRight((older: Chain, rule) => {
      let newer = older.#newer.get(rule);
      if (!newer) older.#newer.set(rule, (newer = new Chain(rule, older)));
      return newer;
    }, this);
  }

  /** The rules whose patterns match a name, in order. */
  steps(name: string): readonly Step[] {
    return this.#misses.get(name) ?? this.#hits.get(name) ?? this.#match(name);
  }

  #match(name: string): readonly Step[] {
    const steps = this.rules().flatMap((rule) => rule.match(name).map((match) => ({ rule, match })));
    return name.length > MAX_NAME_LENGTH
      ? steps
      : remember(steps.length ? this.#hits : this.#misses, name, steps);
  }
}

/** The chain that all others grow from. */
export const NO_RULES = new Chain();
