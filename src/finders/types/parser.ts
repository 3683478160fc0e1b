// The parser once more, for types. It walks the same tables and tries the longest field first, which finds
// the same reading wherever a name has a settled one.
import type { LiteralToPrimitive } from 'type-fest';
import type { GRAMMAR, State, VERBS } from '../names/grammar.js';
import type { OPERATORS } from '../operators.js';
import type { Value } from '../query.js';
import type { Digit, Squashed, WordsOf } from './fields.js';

/** What each spelling of an operator takes. */
export type Takes = {
  [Entry in (typeof OPERATORS)[number] as Entry['spellings'][number]]: Entry['takes'];
};

type Grammar = typeof GRAMMAR;
type Phrase<At extends State> = At extends 'start'
  ? keyof typeof VERBS
  : At extends 'operator'
    ? keyof Takes
    : keyof Grammar[At];
type After<At extends State, Text> = At extends 'start'
  ? (typeof VERBS)[Text & keyof typeof VERBS][1]
  : Grammar[At][(At extends 'operator' ? '$operator' : Text) & keyof Grammar[At]];

// A thread is one reading under way: its state, the words left, and a [type, takes, ignoreCase] for each condition.
type Noted<Found, At, Text> = At extends 'operator'
  ? Found extends [...infer Before, [infer Type]]
    ? [...Before, [Type, Takes[Text & keyof Takes], false]]
    : never
  : Text extends 'ignore_case'
    ? Found extends [...infer Before, [infer Type, infer Kind, boolean]]
      ? [...Before, [Type, Kind, true]]
      : never
    : Text extends 'all_ignore_case'
      ? {
          [Index in keyof Found]: Found[Index] extends [infer Type, infer Kind, boolean]
            ? [Type, Kind, true]
            : never;
        }
      : Found;

/** A word as the table of verbs has it. */
export type Numbered<Word> = Word extends `${Digit}${string}` ? '#' : Word;

// A phrase's first word, its first two, and so on.
type Openings<Text> = Text extends `${infer Word}_${infer Rest}`
  ? Word | `${Word}_${Openings<Rest>}`
  : Text & string;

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

type Run<Threads, Types, Last> = Threads extends [
  [infer At extends State, infer Left, infer Found extends unknown[]],
  ...infer Others,
]
  ? At extends Last
    ? Left extends []
      ? Found
      : Run<Others, Types, Last>
    : Run<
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

/** The conditions of a text, given the type of each field, or `never` where it does not parse. */
export type Parsed<Text, Fields, First extends State = 'start', Last extends State = 'end'> = Run<
  [[First, WordsOf<Text>, []]],
  Keyed<Fields>,
  Last
>;

type Comparable<Type> = unknown extends Type ? Value : Extract<Type, Value>;
type Nullable<Type> = unknown extends Type ? null : Type extends null | undefined ? null : never;
type Wide<Type> = Type extends Date ? Type : LiteralToPrimitive<Type>;
// Text may hold a date, as it does in JSON and in SQLite.
type Bound<Type> = Wide<Comparable<Type>> | (string extends Type ? Date : never);
type Exact<Type, IgnoreCase> =
  | Nullable<Type>
  | Comparable<Type>
  | (IgnoreCase extends true ? Extract<Wide<Comparable<Type>>, string> : never);

/** The kinds of operator that make sense for a field of this type. */
export type Applicable<Type> =
  | ('value' | 'list' | 'nothing')
  | (Comparable<Type> extends infer Each
      ? Each extends boolean
        ? 'flag'
        : 'bound' | 'range' | (Each extends string ? 'text' | 'part' | 'pattern' : never)
      : never)
  | (Type extends readonly (infer Item)[]
      ? [Extract<Item, string>] extends [never]
        ? never
        : 'part'
      : never);

type Operands<Type, Kind, IgnoreCase> = Kind extends 'nothing' | 'flag'
  ? []
  : Kind extends 'value'
    ? [value: Exact<Type, IgnoreCase>]
    : Kind extends 'list'
      ? [values: readonly Exact<Type, IgnoreCase>[] | ReadonlySet<Exact<Type, IgnoreCase>>]
      : Kind extends 'bound'
        ? [bound: Bound<Type>]
        : Kind extends 'range'
          ? [low: Bound<Type>, high: Bound<Type>]
          : [text: Kind extends Applicable<Type> ? string : never];

/** The arguments for some parsed conditions. */
export type ArgumentsOf<Conditions, Found extends unknown[] = []> = Conditions extends [
  [infer Type, infer Kind, infer IgnoreCase],
  ...infer Rest,
]
  ? ArgumentsOf<Rest, [...Found, ...Operands<Type, Kind, IgnoreCase>]>
  : Found;
