// Suffixes and prefixes can come off a name in very many orders.
const MAX_AFFIXES = 100;

/** One question about a name. It goes along to the bases of affixes, and to the sites beneath. */
export class LookUp {
  /** Whether a guard had a say, so that the same question may get another answer next time. */
  isGuarded = false;
  /** How many suffixes and prefixes have been tried. */
  affixes = 0;
  /** The base that the last of them was found to have. */
  base: string | undefined = undefined;

  /** Counts one more suffix or prefix, and says whether it may still be tried. */
  tryAffix(): boolean {
    return ++this.affixes <= MAX_AFFIXES;
  }
}
