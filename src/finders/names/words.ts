// Every capital starts a word, so `URL` is three. That does no harm: a field may span any number of words.
const WORD = /[\p{Lu}\p{Lt}\p{Ll}][\p{Ll}\p{M}]*|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu;

/** A word of a name: its letters without their case, and where it stands. */
export interface Word {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** Splits a text in snake_case, camelCase or both. All that is neither a letter nor a digit only separates. */
export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    // By way of capitals, and with one sigma, so that each letter folds the same wherever it stands.
    key: word.toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize(),
    start: index,
    end: index + word.length,
  }));
}

/** What a field is matched by: the keys of its words, run together. */
export function keyOf(name: string): string {
  return wordsOf(name)
    .map(({ key }) => key)
    .join('');
}

/** Whether a text is nothing but words, with underscores between them at most. */
export function isPlain(text: string): boolean {
  return !/[^\p{L}\p{M}\p{N}_]|^_|_$/u.test(text);
}

/** A field or a phrase in snake_case. */
export function snakeCase(text: string): string {
  const parts = text
    .replace(/[\p{Ll}\p{N}](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll})/gu, '$&_')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return parts?.join('_').toLowerCase() ?? '';
}

/** A field or a phrase as it stands inside a camelCase name. */
export function pascalCase(text: string): string {
  return snakeCase(text).replace(/(?:^|_)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** A field or a phrase as it starts a camelCase name. */
export function camelCase(text: string): string {
  return pascalCase(text).replace(/^./u, (letter) => letter.toLowerCase());
}
