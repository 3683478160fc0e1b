// One list of keys, and the result stored under it if it is among the recent ones.
interface Slot<Result> {
  readonly parent?: Slot<Result>;
  readonly key?: unknown;
  children?: Map<unknown, Slot<Result>>;
  result?: Result | undefined;
}

/** A cache keyed by lists, whose items compare as `Map` keys do. The least recently used result goes first. */
export class Results<Result extends object> {
  readonly #max: number;
  readonly #root: Slot<Result> = {};
  readonly #recent = new Set<Slot<Result>>();

  constructor(max: number) {
    this.#max = max;
  }

  get(keys: readonly unknown[]): Result | undefined {
    const slot = this.#find(keys);
    if (slot?.result) this.#touch(slot);
    return slot?.result;
  }

  set(keys: readonly unknown[], result: Result): void {
    const slot = keys.reduce((parent: Slot<Result>, key) => {
      const children = (parent.children ??= new Map<unknown, Slot<Result>>());
      if (!children.has(key)) children.set(key, { parent, key });
      return children.get(key)!;
    }, this.#root);
    slot.result = result;
    this.#touch(slot);
    if (this.#recent.size > this.#max) this.#drop(this.#recent.values().next().value!);
  }

  /** Removes `result`, but not a newer one under the same keys. */
  delete(keys: readonly unknown[], result: Result): void {
    const slot = this.#find(keys);
    if (slot?.result === result) this.#drop(slot);
  }

  #find(keys: readonly unknown[]): Slot<Result> | undefined {
    return keys.reduce((parent: Slot<Result> | undefined, key) => parent?.children?.get(key), this.#root);
  }

  #touch(slot: Slot<Result>): void {
    this.#recent.delete(slot);
    this.#recent.add(slot);
  }

  #drop(slot: Slot<Result>): void {
    slot.result = undefined;
    this.#recent.delete(slot);
    // Keys that lead to no result any more are let go as well.
    for (let empty = slot; empty.parent && !empty.children?.size && !empty.result; empty = empty.parent) {
      empty.parent.children!.delete(empty.key);
    }
  }
}
