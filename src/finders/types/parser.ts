// The parser once more, for types. It walks the same tables and tries the longest field first, which finds
// the same reading wherever a name has a settled one.
import type { Digit } from '../../core/extension.js';
import type { GRAMMAR, State, VERBS } from '../names/grammar.js';
import type { OPERATORS } from '../operators.js';
import type { Squashed, WordsOf } from './words.js';

// What each spelling of an operator takes.
type TakenBy = {
  [Entry in (typeof OPERATORS)[number] as Entry['spellings'][number]]: Entry['takes'];
};

type Grammar = typeof GRAMMAR;
type Phrase<At extends State> = At extends 'start'
  ? keyof typeof VERBS
  : At extends 'operator'
    ? keyof TakenBy
    : keyof Grammar[At];
type After<At extends State, Text> = At extends 'start'
  ? (typeof VERBS)[Text & keyof typeof VERBS][1]
  : Grammar[At][(At extends 'operator' ? '$operator' : Text) & keyof Grammar[At]];

// Adds what a phrase says to the conditions so far: `[[string]]` and the operator `'in'` give `[[string, 'list', false]]`.
type Noted<Found, At, Text> = At extends 'operator'
  ? Found extends [...infer Before, [infer Type]]
    ? [...Before, [Type, TakenBy[Text & keyof TakenBy], false]]
    : never
  : Text extends 'ignore_case'
    ? Found extends [...infer Before, [infer Type, infer Takes, boolean]]
      ? [...Before, [Type, Takes, true]]
      : never
    : Text extends 'all_ignore_case'
      ? {
          [Index in keyof Found]: Found[Index] extends [infer Type, infer Takes, boolean]
            ? [Type, Takes, true]
            : never;
        }
      : Found;

/** A word as the table of verbs has it. */
export type Numbered<Word> = Word extends `${Digit}${string}` ? '#' : Word;

/** A phrase's first word, its first two, and so on: `'not_in'` gives `'not' | 'not_in'`. A phrase may be of any length. */
export type Openings<Text> = Text extends `${infer Word}_${infer Rest}`
  ? Word | `${Word}_${Openings<Rest>}`
  : Text & string;

// A thread is one reading under way: `[state, words left, conditions so far]`. These are the threads that take a phrase
// from the words left, longest first. At an operator, `['not', 'in']` gives one each for `not_in`, `not` and `''`.
type PhraseMoves<At extends State, Left, Found, Text extends string = '', Moves extends unknown[] = []> = (
  Text extends Phrase<At> ? [[After<At, Text>, Left, Noted<Found, At, Text>], ...Moves] : Moves
) extends infer More extends unknown[]
  ? Left extends [infer Word extends string, ...infer Rest]
    ? `${Text extends '' ? '' : `${Text}_`}${Numbered<Word>}` extends infer Longer extends string
      ? Longer extends Openings<Phrase<At>>
        ? PhraseMoves<At, Rest, Found, Longer, More>
        : More
      : never
    : More
  : never;

// The threads that take a field, longest first: `['check', 'in']` gives one each for `checkIn` and `check`.
type FieldMoves<
  Next,
  Left,
  Found extends unknown[],
  Types,
  Key extends string = '',
  Moves extends unknown[] = [],
> = Left extends [infer Word extends string, ...infer Rest]
  ? FieldMoves<
      Next,
      Rest,
      Found,
      Types,
      `${Key}${Word}`,
      `${Key}${Word}` extends infer Longer extends keyof Types
        ? [[Next, Rest, Next extends 'is' ? [...Found, [Types[Longer]]] : Found], ...Moves]
        : Moves
    >
  : Moves;

// Follows the first thread, and the next when that one dies, until one is at the last state with no words left.
type Follow<Threads, Types, Last> = Threads extends [
  [infer At extends State, infer Left, infer Found extends unknown[]],
  ...infer Others,
]
  ? At extends Last
    ? Left extends []
      ? Found
      : Follow<Others, Types, Last>
    : Follow<
        [
          ...(Grammar[At] extends { $field: infer Next } ? FieldMoves<Next, Left, Found, Types> : []),
          ...PhraseMoves<At, Left, Found>,
          ...Others,
        ],
        Types,
        Last
      >
  : never;

type Keyed<Fields> = { [Name in keyof Fields as Squashed<Name>]: Fields[Name] };

/**
 * A `[type, takes, ignoreCase]` for each condition of a text, or `never` where it does not parse.
 * `<'findByAgeBetweenOrNameIgnoreCase', { age: number; name: string }>` gives
 * `[[number, 'range', false], [string, 'value', true]]`.
 */
export type Parsed<Text, Fields, First extends State = 'start', Last extends State = 'end'> = Follow<
  [[First, WordsOf<Text>, []]],
  Keyed<Fields>,
  Last
>;
