import { nearest } from '../../core/support/near-names.js';
import type { Stretch } from './grammar.js';
import { afterField, Parser, PHRASES } from './parser.js';
import type { Vocabulary } from './vocabulary.js';
import { camelCase, pascalCase, snakeCase } from './words.js';

// How far back from where the parser stopped a slip may start, and how many words it may cover.
const REACH = 6;

/** Texts that parse and are a slip of the hand away from one that does not, nearest first. */
export function repairsOf(wrong: string, vocabulary: Vocabulary, stretch: Stretch): string[] {
  const parser = new Parser(wrong, vocabulary, stretch);
  if (parser.readings().length) return [];
  const { words } = parser;
  const places = [...parser.places.values()];
  const furthest = Math.max(...places.map(({ at }) => at));
  const isCamel = !wrong.includes('_') && /.\p{Lu}/u.test(wrong);
  const spell = (text: string, at: number): string => {
    if (!isCamel) return snakeCase(text);
    return at ? pascalCase(text) : camelCase(text);
  };

  const repairs = new Set([wrong.slice(words[0]?.start, words.at(-1)?.end)]);
  for (const { state, at } of places.filter((place) => place.at > furthest - REACH)) {
    const expected = [...PHRASES[state].keys(), ...(afterField(state) ? vocabulary.names.keys() : [])];
    const spelled = expected.map((text) => spell(text, at));
    for (const { end } of words.slice(at, at + REACH)) {
      const { start } = words[at];
      for (const near of nearest(wrong.slice(start, end), spelled).slice(0, 3)) {
        repairs.add(wrong.slice(0, start) + near + wrong.slice(end));
      }
    }
  }
  const valid = [...repairs].filter((text) => new Parser(text, vocabulary, stretch).readings().length === 1);
  return nearest(wrong, valid.slice(0, 10)).slice(0, 3);
}
