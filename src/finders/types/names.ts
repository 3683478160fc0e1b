// The names that are typed without being listed. Only the names are made here: each one's arguments are
// worked out by the parser when it is first used.
import type { UnionToIntersection } from 'type-fest';
import type { OPERATORS } from '../operators.js';
import type { Pascal, PascalField, SnakeField } from './fields.js';
import type { Applicable } from './parser.js';

/** The one spelling that is typed, or `undefined` for both. */
export type AnyStyle = 'camel' | 'snake' | undefined;

/** A phrase in snake_case, as the start of a name in each spelling of a style. */
export type Spelled<Text extends string, Style> =
  (Style extends 'camel' ? never : Text) | (Style extends 'snake' ? never : Uncapitalize<Pascal<Text>>);

type Operator = (typeof OPERATORS)[number];
type Spellings<Kind, Which extends number> = Extract<Operator, { takes: Kind }>['spellings'][Which];
type Led<Text extends string> = Text extends '' ? '' : `_${Text}`;

type EveryTail<Kind> =
  | `${'' | '_is'}${Led<Spellings<Kind, number>>}`
  | `${'' | '_is'}${Led<Spellings<'text' extends Kind ? Exclude<Kind, 'nothing' | 'flag'> : Kind & 'part', number>>}_ignore_case`;

type Equality<Kind> = '' | ('text' extends Kind ? '_ignore_case' : never);

type ShortTail<Kind> =
  | Led<Spellings<Kind, 0>>
  | Equality<Kind>
  | (Kind extends 'part'
      ? '_containing_ignore_case'
      : Kind extends 'text'
        ? '_starting_with_ignore_case'
        : never);

/** What may follow a field: every spelling of every operator, one word for each, or equality alone. */
interface Tails<Kind> {
  every: EveryTail<Kind>;
  short: ShortTail<Kind>;
  equality: Equality<Kind>;
}

type SnakeConditions<Fields, Reach extends keyof Tails<never>> = {
  [Field in keyof Fields]: `${SnakeField<Field>}${Tails<Applicable<Fields[Field]>>[Reach]}`;
}[keyof Fields] &
  string;

type PascalConditions<Fields, Style, Reach extends keyof Tails<never>> = {
  [Field in keyof Fields]: `${PascalField<Field, Style>}${Pascal<Tails<Applicable<Fields[Field]>>[Reach]>}`;
}[keyof Fields] &
  string;

type OneOf<Union> =
  UnionToIntersection<Union extends unknown ? () => Union : never> extends () => infer One ? One : never;

type AtMost<Field, Most, Counted extends unknown[] = []> = [Field] extends [never]
  ? true
  : Counted['length'] extends Most
    ? false
    : AtMost<Exclude<Field, OneOf<Field>>, Most, [...Counted, unknown]>;

type Unlike<Each extends string, All extends string, Joint extends string> = Each extends unknown
  ? `${Each}${Joint}${Exclude<All, Each>}`
  : never;

type Pairs<Spelling extends string, Joint extends string, Style> = [Joint] extends [never]
  ? never
  : Style extends undefined
    ? `${Spelling}${Joint}${Spelling}`
    : Unlike<Spelling, Spelling, Joint>;

type Names<Start extends string, Fields, Style, Reach extends keyof Tails<never>, Joint extends string> =
  | (Style extends 'camel'
      ? never
      : `${Start}_${SnakeConditions<Fields, Reach> | Pairs<SnakeField<keyof Fields>, `_${Joint}_`, Style>}`)
  | (Style extends 'snake'
      ? never
      : `${Uncapitalize<Pascal<Start>>}${PascalConditions<Fields, Style, Reach> | Pairs<PascalField<keyof Fields, Style>, Capitalize<Joint>, Style>}`);

// Pairs grow with the square of the number of fields, so past this many they are left to `names`.
type Joints<Fields, Joint> = AtMost<keyof Fields, 40> extends true ? Joint : never;

/** The names that are typed for one verb. With a style, a wide row gets only those that the verb is most used with. */
export type NamesFor<Start extends string, Fields, Style> = Style extends undefined
  ? Names<Start, Fields, Style, 'every', Joints<Fields, 'and' | 'or'>>
  : AtMost<keyof Fields, 10> extends true
    ? Names<Start, Fields, Style, 'short', 'and' | 'or'>
    : Names<
        Start,
        Fields,
        Style,
        Start extends `${'find_all' | 'find_page' | 'count'}_by` ? 'short' : 'equality',
        Start extends `${'find' | 'find_all' | 'count' | 'exists'}_by` ? Joints<Fields, 'and'> : never
      >;

type ReachOf<Style> = Style extends undefined ? 'every' : 'short';

/** The keys of `search`. */
export type ConditionKey<Fields, Style> =
  | (keyof Fields & string)
  | (Style extends 'camel' ? never : SnakeConditions<Fields, ReachOf<Style>>)
  | (Style extends 'snake' ? never : Uncapitalize<PascalConditions<Fields, Style, ReachOf<Style>>>);

/** The values of `orderBy`. */
export type OrderKey<Field, Style> =
  | (Field & string)
  | (Style extends 'camel' ? never : `${(Field & string) | SnakeField<Field>}${'' | '_asc' | '_desc'}`)
  | (Style extends 'snake' ? never : `${Uncapitalize<PascalField<Field, Style>>}${'' | 'Asc' | 'Desc'}`);
