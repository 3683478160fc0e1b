// The names that are typed without being listed. Only the names are made here: each one's arguments are
// worked out by the parser when it is first used.
import type { HasMoreThan } from '../../core/extension.js';
import type { OPERATORS } from '../operators.js';
import type { Applicable } from './arguments.js';
import type { AnyContext } from './context.js';
import type { Pascal, PascalField, SnakeField } from './words.js';

/** A phrase as the start of a name, in each spelling of a style: `<'find_all', 'camel'>` gives `'findAll'`. */
export type Spelled<Text extends string, Style> =
  (Style extends 'camel' ? never : Text) | (Style extends 'snake' ? never : Uncapitalize<Pascal<Text>>);

// The words for the operators that take something: `<'list', 0>` gives `'in' | 'not_in'`.
type OperatorWords<Takes, Which extends number> = Extract<
  (typeof OPERATORS)[number],
  { takes: Takes }
>['spellings'][Which];

type Led<Text extends string> = Text extends '' ? '' : `_${Text}`;

type EveryTail<Takes> =
  | `${'' | '_is'}${Led<OperatorWords<Takes, number>>}`
  | `${'' | '_is'}${Led<OperatorWords<'text' extends Takes ? Exclude<Takes, 'nothing' | 'flag'> : Takes & 'part', number>>}_ignore_case`;

type Equality<Takes> = '' | ('text' extends Takes ? '_ignore_case' : never);

type ShortTail<Takes> =
  | Led<OperatorWords<Takes, 0>>
  | Equality<Takes>
  | (Takes extends 'part'
      ? '_containing_ignore_case'
      : Takes extends 'text'
        ? '_starting_with_ignore_case'
        : never);

/** What may follow a field: every spelling of every operator, one word for each, or equality alone. */
interface Tails<Takes> {
  every: EveryTail<Takes>;
  short: ShortTail<Takes>;
  equality: Equality<Takes>;
}

type AnyReach = keyof Tails<never>;

// Each field with each of its tails: `{ id: number }` gives `'id' | 'id_not' | 'id_less_than'` and so on.
type SnakeConditions<
  Context extends AnyContext,
  Reach extends AnyReach,
  Fields = Context['fields'],
  Own = Context['own'],
> = {
  [Field in keyof Fields]: `${SnakeField<Field>}${Tails<Applicable<Fields[Field], Own>>[Reach]}`;
}[keyof Fields] &
  string;

type PascalConditions<
  Context extends AnyContext,
  Reach extends AnyReach,
  Style,
  Fields = Context['fields'],
  Own = Context['own'],
> = {
  [
    Field in keyof Fields
  ]: `${PascalField<Field, Style>}${Pascal<Tails<Applicable<Fields[Field], Own>>[Reach]>}`;
}[keyof Fields] &
  string;

type Unlike<Each extends string, All extends string, Joint extends string> = Each extends unknown
  ? `${Each}${Joint}${Exclude<All, Each>}`
  : never;

// `<'A' | 'B', 'Or', 'camel'>` gives `'AOrB' | 'BOrA'`. Without a style, a field is paired with itself too.
type Pairs<Field extends string, Joint extends string, Style> = [Joint] extends [never]
  ? never
  : Style extends undefined
    ? `${Field}${Joint}${Field}`
    : Unlike<Field, Field, Joint>;

// A verb with each condition, and with each pair of fields.
type Combined<
  Verb extends string,
  Context extends AnyContext,
  Style,
  Reach extends AnyReach,
  Joint extends string,
> =
  | (Style extends 'camel'
      ? never
      : `${Verb}_${SnakeConditions<Context, Reach> | Pairs<SnakeField<keyof Context['fields']>, `_${Joint}_`, Style>}`)
  | (Style extends 'snake'
      ? never
      : `${Uncapitalize<Pascal<Verb>>}${PascalConditions<Context, Reach, Style> | Pairs<PascalField<keyof Context['fields'], Style>, Capitalize<Joint>, Style>}`);

/** Whether there are so many fields that a style types fewer names for each. */
export type IsWide<Context extends AnyContext> = HasMoreThan<keyof Context['fields'], 10>;

// Pairs grow with the square of the number of fields, so past this many they are left to `names`.
type Joints<Context extends AnyContext, Joint> =
  HasMoreThan<keyof Context['fields'], 40> extends true ? never : Joint;

/**
 * The names that are typed for one verb. With a style, a wide row gets only those that the verb is most used with.
 * `'get_by'` and the fields `id` and `age` give `'getById' | 'getByAgeBetween' | 'getByIdOrAge'` and so on.
 */
export type NamesFor<
  Verb extends string,
  Context extends AnyContext,
  Style = Context['style'],
> = Style extends undefined
  ? Combined<Verb, Context, Style, 'every', Joints<Context, 'and' | 'or'>>
  : IsWide<Context> extends true
    ? Combined<
        Verb,
        Context,
        Style,
        Verb extends `${'find_all' | 'find_page' | 'count'}_by` ? 'short' : 'equality',
        Verb extends `${'find' | 'find_all' | 'count' | 'exists'}_by` ? Joints<Context, 'and'> : never
      >
    : Combined<Verb, Context, Style, 'short', 'and' | 'or'>;

/** One equality and one order: `<'find_by', 'id', 'camel'>` gives `'findByIdOrderById'`, alone or with `Asc` or `Desc`. */
export type OrderedNames<Verb extends string, Field, Style> = Style extends 'camel'
  ? `${Spelled<Verb, Style>}${PascalField<Field, Style>}OrderBy${PascalField<Field, Style>}${'' | 'Asc' | 'Desc'}`
  : `${Verb}_${SnakeField<Field>}_order_by_${SnakeField<Field>}${'' | '_asc' | '_desc'}`;

type ReachOf<Style> = Style extends undefined ? 'every' : 'short';

/** The keys of `search`: the field `userName` gives `'userName' | 'userNameLike' | 'user_name_like'` and so on. */
export type ConditionKey<Context extends AnyContext, Style = Context['style']> =
  | (keyof Context['fields'] & string)
  | (Style extends 'camel' ? never : SnakeConditions<Context, ReachOf<Style>>)
  | (Style extends 'snake' ? never : Uncapitalize<PascalConditions<Context, ReachOf<Style>, Style>>);

/** The values of `orderBy`: `<'Name', 'camel'>` gives `'Name' | 'name' | 'nameAsc' | 'nameDesc'`. */
export type OrderKey<Field, Style> =
  | (Field & string)
  | (Style extends 'camel' ? never : `${(Field & string) | SnakeField<Field>}${'' | '_asc' | '_desc'}`)
  | (Style extends 'snake' ? never : `${Uncapitalize<PascalField<Field, Style>>}${'' | 'Asc' | 'Desc'}`);
