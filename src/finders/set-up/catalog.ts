import { check } from '../../core/support/check.js';
import { MAX_NAME_LENGTH, remember } from '../../core/support/name-cache.js';
import { didYouMean } from '../../core/support/near-names.js';
import { clip, show } from '../../core/support/show.js';
import { KeyScan } from '../array/key-scan.js';
import { DELETING, FINDER, READING } from '../names/grammar.js';
import { inStyle, simpleNames } from '../names/listing.js';
import { checkSettled, emptyPlanOf, type Plan, planOf } from '../names/plan.js';
import { repairsOf } from '../names/repairs.js';
import { Vocabulary } from '../names/vocabulary.js';
import type { Source } from '../query.js';
import type { Options } from './options.js';

const READING_OR_DELETING = new RegExp(`${READING.source}|${DELETING.source}`);

const HINT = ' (For a field that no row has yet, give the option `fields`.)';

/** The finders that there are for some rows: their fields as they are now, and the names read against them. */
export class Catalog {
  /** The names that are meant as finders, whether or not the rest of them parses. */
  readonly verbs: RegExp;
  readonly #options: Options;
  readonly #scan: KeyScan | undefined;
  readonly #plans = new Map<string, Plan>();
  #vocabulary: Vocabulary;

  /** Without the option `fields`, they are the source's, or the keys found in the array. */
  constructor(from: unknown, options: Options) {
    this.verbs = options.writable ? READING_OR_DELETING : READING;
    this.#options = options;
    if (!options.fields && Array.isArray(from)) this.#scan = new KeyScan(from);
    this.#vocabulary = this.#vocabularyOf(options.fields ?? this.#scan?.keys ?? (from as Source).fields);
    for (const name of options.names) this.#checkListed(name);
  }

  /** The fields that may be named now. */
  get vocabulary(): Vocabulary {
    if (this.#scan?.glance()) this.#learn(this.#scan.keys);
    return this.#vocabulary;
  }

  /** Looks for new fields in every row of an array, and tells whether there were any. */
  findsMoreFields(): boolean {
    if (!this.#scan?.readAll()) return false;
    this.#learn(this.#scan.keys);
    return true;
  }

  /** The same fields, as text. */
  get fields(): string {
    return [...this.vocabulary.names.keys()].join(', ');
  }

  /** Whether the fields cannot be known yet, since they come from an array that has no rows. */
  get isBlank(): boolean {
    return this.#scan?.rows.length === 0;
  }

  /** What a finder's name asks for, or nothing where there is no such finder. */
  plan(name: string): Plan | undefined {
    const { vocabulary } = this;
    const known = this.#plans.get(name);
    if (known) return known;
    const plan = planOf(name, vocabulary, FINDER);
    if (plan) return remember(this.#plans, name, plan);
    if (this.isBlank) return emptyPlanOf(name, vocabulary);
    return this.findsMoreFields() ? this.plan(name) : undefined;
  }

  /** The finders that a wrong name may have been meant for. */
  near(name: string): string[] {
    if (name.length > MAX_NAME_LENGTH) return [];
    return repairsOf(name, this.vocabulary, FINDER).filter((near) => this.verbs.test(near));
  }

  /** The names that `ghostsOf` asks about: these, and each verb with each field. */
  list(others: readonly string[]): string[] {
    this.findsMoreFields();
    return inStyle([...others, ...simpleNames([...this.vocabulary.names.keys()])], this.#options.style);
  }

  /** The end of a message about a name that does not parse. */
  advice(near: readonly string[]): string {
    return didYouMean(near) + (this.#scan ? HINT : '');
  }

  /** The fields, for an error or for `explain`, where they say more than a regex would. */
  describe(): string {
    // An error cuts a long description short, and the hint has to survive that.
    return `finders for the fields ${this.#scan ? clip(this.fields, 200) + HINT : this.fields}`;
  }

  #learn(fields: Iterable<string>): void {
    this.#vocabulary = this.#vocabularyOf(fields);
    this.#plans.clear();
  }

  #vocabularyOf(fields: Iterable<string>): Vocabulary {
    const { read, aliases } = this.#options;
    return new Vocabulary([...fields, ...Object.keys(read)], { ...this.#scan?.aliases, ...aliases });
  }

  #checkListed(name: string): void {
    const { caller, writable } = this.#options;
    check(
      name.length <= MAX_NAME_LENGTH,
      `${caller}: a name`,
      `at most ${MAX_NAME_LENGTH} characters long`,
      name,
    );
    if (!writable && DELETING.test(name))
      throw new TypeError(`${caller}: ${show(name)} needs { writable: true }`);
    const plan = this.verbs.test(name) && this.plan(name);
    if (!plan) {
      throw new TypeError(
        `${caller}: ${show(name)} is not a finder for these fields.${this.advice(this.near(name))}`,
      );
    }
    checkSettled(caller, name, plan);
  }
}
