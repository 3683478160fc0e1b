// One list of keys. While it has a result, it is also in a ring of all that do, in the order of their last use.
// A `Set` keeps order too, but in V8 deleting and adding one item over and over costs as much as the set is large.
class Branch<Result> {
  children: Map<unknown, Branch<Result>> | undefined = undefined;
  result: Result | undefined = undefined;
  older: Branch<Result> = this;
  newer: Branch<Result> = this;

  constructor(
    readonly parent?: Branch<Result>,
    readonly key?: unknown,
  ) {}

  leaveRing(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
    this.older = this.newer = this;
  }

  moveBefore(newer: Branch<Result>): void {
    this.leaveRing();
    this.older = newer.older;
    this.newer = newer;
    newer.older = this.older.newer = this;
  }
}

/** A cache keyed by lists, whose items compare as `Map` keys do. The least recently used result goes first. */
export class Results<Result extends object> {
  readonly #max: number;
  readonly #root = new Branch<Result>();
  /** Where the ring's ends meet: after the newest result, and before the oldest. */
  readonly #seam = new Branch<Result>();
  #size = 0;

  constructor(max: number) {
    this.#max = max;
  }

  get(keys: readonly unknown[]): Result | undefined {
    const branch = this.#find(keys);
    if (branch?.result) branch.moveBefore(this.#seam);
    return branch?.result;
  }

  set(keys: readonly unknown[], result: Result): void {
    let branch = this.#root;
    for (const key of keys) {
      const children = (branch.children ??= new Map<unknown, Branch<Result>>());
      if (!children.has(key)) children.set(key, new Branch(branch, key));
      branch = children.get(key)!;
    }
    if (!branch.result) this.#size++;
    branch.result = result;
    branch.moveBefore(this.#seam);
    if (this.#size > this.#max) this.#drop(this.#seam.newer);
  }

  /** Removes `result`, but not a newer one under the same keys. */
  delete(keys: readonly unknown[], result: Result): void {
    const branch = this.#find(keys);
    if (branch?.result === result) this.#drop(branch);
  }

  #find(keys: readonly unknown[]): Branch<Result> | undefined {
    let branch: Branch<Result> | undefined = this.#root;
    for (const key of keys) branch = branch?.children?.get(key);
    return branch;
  }

  #drop(branch: Branch<Result>): void {
    branch.result = undefined;
    branch.leaveRing();
    this.#size--;
    // Keys that lead to no result any more are let go as well.
    for (let empty = branch; empty.parent && !empty.children?.size && !empty.result; empty = empty.parent) {
      empty.parent.children!.delete(empty.key);
    }
  }
}
