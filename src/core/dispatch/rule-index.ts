import type { RawRule } from './model.js';

// A rule with more names than this is tried on every name, or each list that has it would copy them all.
const MAX_INDEXED_NAMES = 32;

/** Rules, with those of a few exact names filed under each, so that no name is tried on thousands. */
export class RuleIndex {
  readonly #named = new Map<string, number[]>();
  readonly #others: number[] = [];

  constructor(readonly rules: readonly RawRule[]) {
    for (const [at, { names }] of rules.entries()) {
      if (!names || names.length > MAX_INDEXED_NAMES) this.#others.push(at);
      else for (const name of new Set(names)) this.#named.set(name, [...(this.#named.get(name) ?? []), at]);
    }
  }

  /** The places of the rules that may match a name, in order. */
  placesFor(name: string): readonly number[] {
    return (
      this.#named
        .get(name)
        ?.concat(this.#others)
        .sort((a, b) => a - b) ?? this.#others
    );
  }
}
