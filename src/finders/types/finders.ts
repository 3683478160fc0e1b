// The types that `finders` and `finderRule` take and return.
import type { IsAny, UnionToIntersection } from 'type-fest';
import type { Layered } from '../../index.js';
import type { Answer, Query, Source } from '../query.js';
import type { IsPlain, KeyOf, Pascal, PascalField, SnakeField, TypeAt, WordsOf } from './fields.js';
import type { NamesFor, PascalConditions, SnakeConditions, Verb } from './names.js';
import type { ArgumentsOf, Parsed } from './parser.js';

/** What finders can run on. */
export type Rows = readonly object[] | Source;

type RowOf<From> =
  IsAny<From> extends true
    ? From
    : From extends readonly (infer Row)[]
      ? [Row] extends [never]
        ? Record<string, unknown>
        : Row
      : From extends { rows(query: Query): infer Found }
        ? Awaited<Found> extends (infer Row)[]
          ? Row
          : never
        : never;

type IsAsync<From> =
  IsAny<From> extends true ? false : From extends { rows(query: Query): Promise<unknown> } ? true : false;

/** A key of the rows, or a dotted path that starts with one. */
export type FieldOf<From> = KeyOf<RowOf<From>> | `${KeyOf<RowOf<From>>}.${string}`;

/** Other names for fields. */
export type AliasesOf<From> = Readonly<Record<string, FieldOf<From>>>;

type OpenKeys<Row> = [KeyOf<Row>] extends [never] ? string : KeyOf<Row>;

// The type of each field and alias that may be named.
type FieldsOf<Row, Field, Aliases> = {
  [
    Name in ([Field] extends [never] ? OpenKeys<Row> : Field & string) | (keyof Aliases & string)
  ]: Name extends keyof Aliases ? TypeAt<Row, Aliases[Name]> : TypeAt<Row, Name>;
};

type Misspelt<Row, Path> = Path extends `${string}.${string}`
  ? IsAny<Row> extends true
    ? never
    : [TypeAt<Row, Path>] extends [undefined]
      ? `"${Path}" is not a path in these rows`
      : never
  : never;

type Unreadable<Name, Fields> = string extends keyof Fields | Name
  ? never
  : Name extends string
    ? [IsPlain<Name> extends true ? Parsed<Name, Fields> : never] extends [never]
      ? `"${Name}" is not a finder for these fields`
      : never
    : never;

type Refused<Reason> = [Reason] extends [never] ? unknown : { error: Reason };

/** The options of `finders` and `finderRule`. */
export type FinderOptions<From, Field, Aliases, Name> = {
  /** The fields that may be named. A dotted path reaches into nested rows. */
  readonly fields?: readonly Field[];
  /** Other names for fields: `{ title: 'translated_title' }`. */
  readonly aliases?: Aliases;
  /** Longer names to type. They are checked when compiled, and again when `finders` runs. */
  readonly names?: readonly Name[];
} & NoInfer<
  Refused<
    | Misspelt<RowOf<From>, Field | Aliases[keyof Aliases]>
    | Unreadable<Name, FieldsOf<RowOf<From>, Field, Aliases>>
  >
>;

type ResultOf<Words, Row> = Words extends ['count', ...unknown[]]
  ? number
  : Words extends ['exists', ...unknown[]]
    ? boolean
    : Words extends ['get', ...unknown[]]
      ? Row
      : Words extends ['find', 'by', ...unknown[]] | ['find', 'first', 'by', ...unknown[]]
        ? Row | undefined
        : Row[];

type Methods<Name extends string, Row, Fields, Async extends boolean> = {
  [Each in Name]: (...args: ArgumentsOf<Parsed<Each, Fields>>) => Answer<ResultOf<WordsOf<Each>, Row>, Async>;
};

// One object for each verb, because a union may have no more than 100,000 members.
type Inferred<Start extends string, Row, Fields, Async extends boolean> =
  UnionToIntersection<
    Start extends unknown ? { methods: Methods<NamesFor<Start, Fields>, Row, Fields, Async> } : never
  > extends { methods: infer All }
    ? All
    : never;

type LooseVerb = Exclude<Verb, `${string}${number}_by`> | `find_${'top' | 'first'}${number}_by`;

// Where the fields are not known, as for the result of `JSON.parse`, only the verb is.
type Loose<Row, Async extends boolean> = {
  [Start in LooseVerb as `${Start | CamelVerb<Start>}${string}`]: (
    ...args: unknown[]
  ) => Answer<
    Start extends `find_${'top' | 'first'}${number}_by` ? Row[] : ResultOf<WordsOf<Start>, Row>,
    Async
  >;
} & Searchable<Record<string, unknown>, string, Row, Async>;

type CamelVerb<Start extends string> = Start extends `find_${'top' | 'first'}${number}_by`
  ? `find${'Top' | 'First'}${number}By`
  : Uncapitalize<Pascal<Start>>;

type SearchValue<Given> = Given extends [] ? true : Given extends [infer Only] ? Only : Readonly<Given>;

type Conditions<Fields> = {
  readonly [
    Key in
      | (keyof Fields & string)
      | (SnakeConditions<Fields> & string)
      | Uncapitalize<PascalConditions<Fields> & string>
  ]?: SearchValue<ArgumentsOf<Parsed<Key, Fields, 'condition', 'joint'>>>;
};

type OrderBy<Field> =
  | `${(Field & string) | SnakeField<Field>}${'' | '_asc' | '_desc'}`
  | `${Uncapitalize<PascalField<Field>>}${'' | 'Asc' | 'Desc'}`;

// Not an interface, which a user's declaration file would have to name.
type Searchable<Given, Order, Row, Async extends boolean> = {
  /** The rows that meet all of the conditions. */
  search: (
    conditions: Given,
    options?: {
      readonly orderBy?: Order | readonly Order[];
      readonly limit?: number;
      readonly offset?: number;
    },
  ) => Answer<Row[], Async>;
};

type AllMethods<Row, Fields, Name extends string, Async extends boolean> = string extends keyof Fields
  ? Loose<Row, Async>
  : Inferred<Verb, Row, Fields, Async> &
      (string extends Name ? unknown : Methods<Name, Row, Fields, Async>) &
      Searchable<Conditions<Fields>, OrderBy<keyof Fields>, Row, Async>;

/** The finders and `search` for an array or a source, as `finderRule` adds them to an object. */
export type FinderMethods<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
> = AllMethods<RowOf<From>, FieldsOf<RowOf<From>, Field, Aliases>, Name, IsAsync<From>> &
  // An intersection keeps this name in a user's declaration files, in place of thousands of methods.
  object;

/** What `finders` returns. */
export type Finders<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
> = FinderMethods<From, Field, Aliases, Name> & Layered<object>;
