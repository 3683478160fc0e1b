/** One list of keys, and the result stored under it if it is among the recent ones. */
export interface Slot {
  readonly parent?: Slot;
  readonly key?: unknown;
  children?: Map<unknown, Slot>;
  result?: unknown;
}

/** A cache keyed by lists, whose items compare as `Map` keys do. The least recently used result goes first. */
export class Results {
  readonly #max: number;
  readonly #root: Slot = {};
  readonly #recent = new Set<Slot>();

  constructor(max: number) {
    this.#max = max;
  }

  find(keys: readonly unknown[]): Slot | undefined {
    const slot = keys.reduce((parent: Slot | undefined, key) => parent?.children?.get(key), this.#root);
    if (!slot || !this.#recent.delete(slot)) return undefined;
    this.#recent.add(slot);
    return slot;
  }

  store(keys: readonly unknown[], result: unknown): void {
    const slot = keys.reduce((parent: Slot, key) => {
      const children = (parent.children ??= new Map<unknown, Slot>());
      if (!children.has(key)) children.set(key, { parent, key });
      return children.get(key)!;
    }, this.#root);
    slot.result = result;
    this.#recent.add(slot);
    if (this.#recent.size > this.#max) this.drop(this.#recent.values().next().value!);
  }

  drop(slot: Slot): void {
    slot.result = undefined;
    this.#recent.delete(slot);
    // Keys that lead to no result any more are let go as well.
    for (
      let empty = slot;
      empty.parent && !empty.children?.size && !this.#recent.has(empty);
      empty = empty.parent
    ) {
      empty.parent.children!.delete(empty.key);
    }
  }
}
