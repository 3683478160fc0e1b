// Reads the placeholders of a text such as 'say_{word}'.
import type { Characters, Digit } from './characters.js';

type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type IsWord<Text> = Text extends ''
  ? false
  : Characters<Text> extends Letter | Uppercase<Letter> | Digit | '_'
    ? true
    : false;

type Spelling<Key, Spellings> = Key extends keyof Spellings ? Spellings[Key] & string : string;

/**
 * The names that a text stands for, and the words in its braces. A word that `Spellings` lacks is any string.
 * `<'{verb}_{noun}', { verb: 'get' | 'set' }>` gives the name `get_${string}` or `set_${string}`, and the keys
 * `['verb', 'noun']`.
 */
export type Filled<
  Text,
  Spellings = unknown,
  Name extends string = '',
  Keys extends string[] = [],
> = Text extends `${infer Head}{${infer Tail}`
  ? Tail extends `${infer Key}}${infer Rest}`
    ? IsWord<Key> extends true
      ? Filled<Rest, Spellings, `${Name}${Head}${Spelling<Key, Spellings>}`, [...Keys, Key]>
      : Filled<Tail, Spellings, `${Name}${Head}{`, Keys>
    : { name: `${Name}${Text}`; keys: Keys }
  : { name: `${Name}${Text & string}`; keys: Keys };
