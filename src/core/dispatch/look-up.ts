// Suffixes and prefixes can come off a name in very many orders.
const MAX_AFFIXES = 100;

/** One question about a name. It goes along to the bases of affixes, and to the sites beneath. */
export class LookUp {
  /** Whether a guard or a getter had a say, so that the same question may get another answer next time. */
  isGuarded = false;
  /** How many suffixes and prefixes have been tried. */
  affixes = 0;
  /** The base that the last of them was found to have. */
  base: string | undefined = undefined;
  /** The last read beneath a site. Someone else's Proxy may count reads, so each of the user's makes one. */
  lastRead: { readonly site: object; readonly name: string; readonly value: unknown } | undefined = undefined;

  /** `receiver` is the object that is being read, where that is known. */
  constructor(readonly receiver?: unknown) {}

  /** Counts one more suffix or prefix, and says whether it may still be tried. */
  tryAffix(): boolean {
    return ++this.affixes <= MAX_AFFIXES;
  }
}
