// The few names of finders that can be listed, out of the endless ones that run.
import { VERBS } from './grammar.js';
import { camelCase, snakeCase } from './words.js';

/** How names are spelled. */
export type Style = 'camel' | 'snake';

/** Some phrases in snake_case, in one style or in both. */
export function inStyle(phrases: readonly string[], style: Style | undefined): string[] {
  return [...(style === 'camel' ? [] : phrases), ...(style === 'snake' ? [] : phrases.map(camelCase))];
}

/** Each verb with each one of some fields, or alone where it takes none. A verb with a number has no end of names. */
export function simpleNames(fields: readonly string[]): string[] {
  return Object.entries(VERBS)
    .filter(([verb]) => !verb.includes('#'))
    .flatMap(([verb, [, next]]) =>
      next === 'end' ? verb : fields.map((field) => `${verb}_${snakeCase(field)}`),
    );
}
