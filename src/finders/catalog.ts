import { check, checkOptions, isPlainObject, show } from '../core/support/check.js';
import { didYouMean, MAX_NAME_LENGTH, remember } from '../core/support/names.js';
import { KeyScan } from './array/key-scan.js';
import { arraySource } from './array/source.js';
import { FINDER, STARTS_WITH_VERB } from './names/grammar.js';
import { checkSettled, emptyPlanOf, type Plan, planOf } from './names/plan.js';
import { repairsOf } from './names/repairs.js';
import { Vocabulary } from './names/vocabulary.js';
import type { Source } from './query.js';

interface Options {
  readonly fields?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  readonly names?: readonly string[];
}

function checkStrings(subject: string, list: unknown): void {
  check(Array.isArray(list), subject, 'an array of strings', list);
  for (const item of list as unknown[])
    check(typeof item === 'string', `${subject} has an item that`, 'a string', item);
}

function checkSource(caller: string, source: Partial<Source> | undefined): asserts source is Source {
  const isSource = typeof source?.rows === 'function' && typeof source.count === 'function';
  check(isSource, `${caller}: the rows`, 'an array, or a source with fields, rows() and count()', source);
  checkStrings(`${caller}: the source's fields`, source.fields);
}

/** The finders that there are for one source: its fields as they are now, and the names read against them. */
export class Catalog {
  readonly source: Omit<Source, 'fields'>;
  readonly #aliases: Readonly<Record<string, string>>;
  readonly #scan: KeyScan | undefined;
  readonly #plans = new Map<string, Plan>();
  #vocabulary: Vocabulary;

  constructor(caller: string, from: unknown, options: Options = {}) {
    checkOptions(caller, options, ['fields', 'aliases', 'names']);
    const { aliases = {}, names = [] } = options;
    let { fields } = options;
    if (fields !== undefined) checkStrings(`${caller}: fields`, fields);
    check(isPlainObject(aliases), `${caller}: aliases`, 'an object', aliases);
    checkStrings(`${caller}: aliases`, Object.values(aliases));
    checkStrings(`${caller}: names`, names);

    if (Array.isArray(from)) {
      this.source = arraySource(from);
      if (!fields) this.#scan = new KeyScan(from);
    } else {
      const source = from as Partial<Source>;
      checkSource(caller, source);
      this.source = source;
      fields ??= source.fields;
      for (const field of [...fields, ...Object.values(aliases)]) {
        check(
          source.fields.includes(field),
          `${caller}: each field`,
          `one of ${source.fields.join(', ')}`,
          field,
        );
      }
    }
    this.#aliases = { ...aliases };
    this.#vocabulary = new Vocabulary(fields ?? [], this.#aliases);
    for (const name of names) this.#checkListed(caller, name);
  }

  /** The fields that may be named now. */
  get vocabulary(): Vocabulary {
    if (this.#scan?.findsNewKeys()) {
      this.#vocabulary = new Vocabulary(this.#scan.keys, this.#aliases);
      this.#plans.clear();
    }
    return this.#vocabulary;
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
    return this.isBlank ? emptyPlanOf(name, vocabulary) : undefined;
  }

  /** The finders that a wrong name may have been meant for. */
  near(name: string): string[] {
    return name.length > MAX_NAME_LENGTH ? [] : repairsOf(name, this.vocabulary, FINDER);
  }

  #checkListed(caller: string, name: string): void {
    check(
      name.length <= MAX_NAME_LENGTH,
      `${caller}: a name`,
      `at most ${MAX_NAME_LENGTH} characters long`,
      name,
    );
    const plan = STARTS_WITH_VERB.test(name) && this.plan(name);
    if (!plan)
      throw new TypeError(
        `${caller}: ${show(name)} is not a finder for these fields.${didYouMean(this.near(name))}`,
      );
    checkSettled(caller, name, plan);
  }
}
