// The type of `template(text, values)`.
import type { Filled } from './placeholders.js';
import type { HasMoreThan } from './unions.js';

/** For each placeholder, a list of strings or an object. */
export type TemplateValues = Readonly<
  Record<string, readonly string[] | (object & { [Symbol.iterator]?: never })>
>;

type Words<Text> = Filled<Text>['keys'];

type KeyOf<Word, Values> = Word extends keyof Values
  ? Word
  : Uncapitalize<Word & string> extends keyof Values
    ? Uncapitalize<Word & string>
    : Word;

/** Refuses values for a placeholder that the text lacks. */
export type ValuesFor<Text, Values> = {
  readonly [Key in keyof Values]: string extends Text | Key
    ? unknown
    : Key extends KeyOf<Words<Text>[number], Values>
      ? unknown
      : never;
};

type Listed<Given> = Given extends readonly (infer Each extends string)[]
  ? Each
  : `${Exclude<keyof Given, symbol>}`;

type ValueOf<Word, Values> =
  KeyOf<Word, Values> extends infer Key extends keyof Values ? Listed<Values[Key]> : string;

type Spellings<Word extends string, Values> = {
  [Each in Word]: Each extends keyof Values
    ? ValueOf<Each, Values>
    : string extends ValueOf<Each, Values>
      ? string
      : Capitalize<ValueOf<Each, Values>>;
};

// One item for each binary digit that it takes to tell the members apart: five members give three items. More than
// 256 are taken to be 4,096.
type Bits<Union, Steps = [1, 2, 4, 8, 16, 32, 64, 128, 256, 256, 256, 256]> = Steps extends [
  infer Step extends number,
  ...infer Rest,
]
  ? HasMoreThan<Union, Step> extends true
    ? [Step, ...Bits<Union, Rest>]
    : []
  : [];

type AllBits<List, Values> = List extends [infer Word, ...infer Rest]
  ? [...Bits<ValueOf<Word, Values>>, ...AllBits<Rest, Values>]
  : [];

// The compiler refuses a union of 100,000, and open-ended names slow it down long before that. Counting is slow
// too, so it is left out for two placeholders, which seldom get there.
type IsTooLarge<List extends string[], Values> = List extends [string, string?]
  ? false
  : (string extends ValueOf<List[number], Values> ? '10' : '16') extends keyof AllBits<List, Values>
    ? true
    : false;

type NamesOf<Text, Values> = Filled<
  Text,
  IsTooLarge<Words<Text>, Values> extends true ? unknown : Spellings<Words<Text>[number], Values>
>['name'];

type ValuesOf<List, Values> = { [Index in keyof List]: ValueOf<List[Index], Values> };

/** A regex that carries its names, groups and captures in its type. */
// Under a condition, so that a user's declaration file spells it out and needs no name for it.
export type Template<Text extends string, Values> = string extends Text
  ? RegExp
  : RegExp & {
      readonly infer: NamesOf<Text, Values>;
      readonly inferCaptures: ValuesOf<Words<Text>, Values>;
      readonly inferNamedCaptures: {
        [Word in Words<Text>[number] as KeyOf<Word, Values>]: ValueOf<Word, Values>;
      };
    };
