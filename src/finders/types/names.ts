// The names that are typed without being listed. Only the names are made here: each one's arguments are
// worked out by the parser when it is first used.
import type { UnionToIntersection } from 'type-fest';
import type { Pascal, PascalField, SnakeField } from './fields.js';
import type { Applicable, Takes } from './parser.js';

type Spelling<Kind> = { [Text in keyof Takes]: Takes[Text] extends Kind ? Text : never }[keyof Takes];
type Led<Text extends string> = Text extends '' ? '' : `_${Text}`;

type Tail<Kind> =
  | `${'' | '_is'}${Led<Spelling<Kind>>}`
  | ('text' extends Kind
      ? `${'' | '_is'}${Led<Spelling<Exclude<Kind, 'nothing' | 'flag'>>>}_ignore_case`
      : never);

/** Every single condition, in snake_case. */
export type SnakeConditions<Fields> = {
  [Field in keyof Fields]: `${SnakeField<Field>}${Tail<Applicable<Fields[Field]>>}`;
}[keyof Fields];

/** Every single condition, as it stands inside a camelCase name. */
export type PascalConditions<Fields> = {
  [Field in keyof Fields]: `${PascalField<Field>}${Pascal<Tail<Applicable<Fields[Field]>>>}`;
}[keyof Fields];

type OneOf<Union> =
  UnionToIntersection<Union extends unknown ? () => Union : never> extends () => infer One ? One : never;

// Pairs grow with the square of the number of fields, so past this many they are left to `names`.
type IsNarrow<Field, Counted extends unknown[] = []> = [Field] extends [never]
  ? true
  : Counted['length'] extends 40
    ? false
    : IsNarrow<Exclude<Field, OneOf<Field>>, [...Counted, unknown]>;

type Pairs<Field, Spelled extends string, Joint extends string> =
  IsNarrow<Field> extends true ? `${Spelled}${Joint}${Spelled}` : never;

/** The verbs that are typed. A `${number}` in thousands of names would stall the compiler. */
export type Verb =
  | `${'find' | 'find_first' | 'get' | 'find_all' | 'count' | 'exists'}_by`
  | `find_${'top' | 'first'}${3 | 5 | 10}_by`;

/** A verb with every single condition and every pair of equalities, in both spellings. */
export type NamesFor<Start extends string, Fields> =
  | `${Start}_${(SnakeConditions<Fields> & string) | Pairs<keyof Fields, SnakeField<keyof Fields>, '_and_' | '_or_'>}`
  | `${Uncapitalize<Pascal<Start>>}${(PascalConditions<Fields> & string) | Pairs<keyof Fields, PascalField<keyof Fields>, 'And' | 'Or'>}`;
