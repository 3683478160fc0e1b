// Suffixes and prefixes can come off a name in very many orders.
const MAX_AFFIXES = 100;

/** One question about a name. It goes along to the bases of affixes, and to the sites beneath. */
export class LookUp {
  /** Whether a guard had a say, so that the same question may get another answer next time. */
  isGuarded = false;
  #affixes = 0;

  /** Whether the answer stands for as long as the member of that name stays as it is. */
  get mayBeKept(): boolean {
    return !this.isGuarded && this.#affixes === 0;
  }

  /** Counts one more suffix or prefix, and says whether it may still be tried. */
  tryAffix(): boolean {
    return ++this.#affixes <= MAX_AFFIXES;
  }
}
