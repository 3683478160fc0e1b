// The type of `template(text, values)`.
import type { Filled } from './placeholders.js';
import type { HasMoreThan } from './unions.js';

/** For each placeholder, a list of strings or an object. */
export type TemplateValues = Readonly<
  Record<string, readonly string[] | (object & { [Symbol.iterator]?: never })>
>;

type Placeholders<Text> = Filled<Text>['keys'];

// The key of the values that a placeholder takes: `<'Event', { event: … }>` gives `'event'`.
type KeyFor<Word, Values> = Word extends keyof Values
  ? Word
  : Uncapitalize<Word & string> extends keyof Values
    ? Uncapitalize<Word & string>
    : Word;

type Braced<List> = List extends [infer Word extends string, ...infer Rest]
  ? Rest extends []
    ? `{${Word}}`
    : `{${Word}}, ${Braced<Rest>}`
  : 'none';

/**
 * Refuses values for a placeholder that the text lacks.
 * `<'a_{b}', { b: …; c: … }>` gives `{ b: unknown; c: 'c is not a placeholder. The text has {b}' }`.
 */
export type ValuesFor<Text, Values> = {
  readonly [Key in keyof Values]: string extends Text | Key
    ? unknown
    : Key extends KeyFor<Placeholders<Text>[number], Values>
      ? unknown
      : `${Exclude<Key, symbol>} is not a placeholder. The text has ${Braced<Placeholders<Text>>}`;
};

type StringsIn<Given> = Given extends readonly (infer Each extends string)[]
  ? Each
  : `${Exclude<keyof Given, symbol>}`;

// What a placeholder may capture: `<'Event', { event: ['pay', 'ship'] }>` gives `'pay' | 'ship'`.
type Choices<Word, Values> =
  KeyFor<Word, Values> extends infer Key extends keyof Values ? StringsIn<Values[Key]> : string;

// How each placeholder stands in a name: `<'Event', { event: ['pay'] }>` gives `{ Event: 'Pay' }`.
type SpellingsOf<Word extends string, Values> = {
  [Each in Word]: Each extends keyof Values
    ? Choices<Each, Values>
    : string extends Choices<Each, Values>
      ? string
      : Capitalize<Choices<Each, Values>>;
};

/**
 * One item for each binary digit that it takes to tell the members apart: five members give three items. More than
 * 256 are taken to be 4,096.
 */
export type Bits<Union, Steps = [1, 2, 4, 8, 16, 32, 64, 128, 256, 256, 256, 256]> = Steps extends [
  infer Step extends number,
  ...infer Rest,
]
  ? HasMoreThan<Union, Step> extends true
    ? [Step, ...Bits<Union, Rest>]
    : []
  : [];

type AllBits<List, Values> = List extends [infer Word, ...infer Rest]
  ? [...Bits<Choices<Word, Values>>, ...AllBits<Rest, Values>]
  : [];

// The compiler refuses a union of 100,000, and open-ended names slow it down long before that. Counting is slow
// too, so it is left out for two placeholders, which seldom get there.
type IsTooLarge<List extends string[], Values> = List extends [string, string?]
  ? false
  : (string extends Choices<List[number], Values> ? '10' : '16') extends keyof AllBits<List, Values>
    ? true
    : false;

type NamesOf<Text, Values> = Filled<
  Text,
  IsTooLarge<Placeholders<Text>, Values> extends true
    ? unknown
    : SpellingsOf<Placeholders<Text>[number], Values>
>['name'];

type ChoicesOfEach<List, Values> = { [Index in keyof List]: Choices<List[Index], Values> };

/**
 * A regex that carries its names, groups and captures in its type.
 * `<'can{Event}', { event: ['pay'] }>` has the name `'canPay'`, the captures `['pay']` and the groups `{ event: 'pay' }`.
 */
// Under a condition, so that a user's declaration file spells it out and needs no name for it.
export type Template<Text extends string, Values> = string extends Text
  ? RegExp
  : RegExp & {
      readonly infer: NamesOf<Text, Values>;
      readonly inferCaptures: ChoicesOfEach<Placeholders<Text>, Values>;
      readonly inferNamedCaptures: {
        [Word in Placeholders<Text>[number] as KeyFor<Word, Values>]: Choices<Word, Values>;
      };
    };
