import { isPlain, keyOf, snakeCase } from './words.js';

/** The fields that a name may use, looked up without regard to case or separators. */
export class Vocabulary {
  /** The field that each field's name and each alias stands for, as written. */
  readonly names: ReadonlyMap<string, string>;
  /** The length of the longest key, past which no field can match. */
  readonly longest: number = 0;
  readonly #byKey = new Map<string, string[]>();
  readonly #punctuated: string[];

  constructor(fields: Iterable<string>, aliases: Readonly<Record<string, string>>) {
    this.names = new Map([
      ...Array.from(fields, (field) => [field, field] as const),
      ...Object.entries(aliases),
    ]);
    // An alias takes the place of the fields that are spelled like it, which is how a clash is settled.
    const aliased = new Set(Object.keys(aliases).map(keyOf));
    for (const [name, field] of this.names) {
      const key = keyOf(name);
      if (!key || (aliased.has(key) && !Object.hasOwn(aliases, name))) continue;
      this.#byKey.set(key, [...new Set(this.#byKey.get(key)).add(field)]);
      this.longest = Math.max(this.longest, key.length);
    }
    this.#punctuated = [...this.names.keys()]
      .filter((name) => !isPlain(name) && keyOf(name))
      .sort((a, b) => b.length - a.length);
  }

  /** The fields that some words spell, given their keys run together. */
  fieldsFor(key: string): readonly string[] {
    return this.#byKey.get(key) ?? [];
  }

  /** The text with no punctuation left of a field that it quotes as written, such as `address.city`. */
  withoutPunctuation(text: string): string {
    if (isPlain(text)) return text;
    return this.#punctuated.reduce((rest, name) => rest.replaceAll(name, snakeCase(name)), text);
  }
}
