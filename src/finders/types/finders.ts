// The types that `finders` and `finderRule` take and return.
import type { IsAny } from 'type-fest';
import type { Layered } from '../../index.js';
import type { Query, Source } from '../query.js';
import type { IsPlain, KeyOf, TypeAt } from './fields.js';
import type { Inferred, Listed, Loose, Pageable, ResultOf, Searchable } from './methods.js';
import type { Parsed } from './parser.js';

/** What finders can run on. A source that is only read may have a `delete` of its own. */
export type Rows = readonly object[] | Source | Omit<Source, 'delete'>;

/** The compiler checks the other options once before it types the functions in `read`, knowing only their keys. */
export type Undecided<ReadField extends string> = [ReadField] extends [never]
  ? Record<never, never>
  : Record<ReadField, unknown>;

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
        : From extends () => infer Chosen
          ? RowOf<Chosen>
          : never;

type IsAsync<From> =
  IsAny<From> extends true
    ? false
    : From extends { rows(query: Query): Promise<unknown> }
      ? true
      : From extends Rows
        ? false
        : From extends () => infer Chosen
          ? IsAsync<Chosen>
          : false;

/** A key of the rows, or a dotted path that starts with one. */
export type FieldOf<From> = KeyOf<RowOf<From>> | `${KeyOf<RowOf<From>>}.${string}`;

/** Other names for fields. */
export type AliasesOf<From, ReadField = never> = Readonly<Record<string, FieldOf<From> | ReadField>>;

type OpenKeys<Row> = [KeyOf<Row>] extends [never] ? string : KeyOf<Row>;

type ValueAt<Row, Read, Path> = Path extends keyof Read ? Read[Path] : TypeAt<Row, Path>;

// The type of each field and alias that may be named.
type FieldsOf<Row, Field, Aliases, Read> = {
  [
    Name in
      ([Field] extends [never] ? OpenKeys<Row> : Field & string) | ((keyof Aliases | keyof Read) & string)
  ]: ValueAt<Row, Read, Name extends keyof Aliases ? Aliases[Name] : Name>;
};

type Misspelt<Row, Path> = Path extends `${string}.${string}`
  ? IsAny<Row> extends true
    ? never
    : [TypeAt<Row, Path>] extends [undefined]
      ? `"${Path}" is not a path in these rows`
      : never
  : never;

type Unreadable<Name, Fields, Writable> = string extends keyof Fields | Name
  ? never
  : Name extends string
    ? [IsPlain<Name> extends true ? Parsed<Name, Fields> : never] extends [never]
      ? `"${Name}" is not a finder for these fields`
      : [ResultOf<Name>, Writable] extends ['deleted', false]
        ? `"${Name}" needs { writable: true }`
        : never
    : never;

type Refused<Reason> = [Reason] extends [never] ? unknown : { error: Reason };

// Why an option does not suit these rows.
type Unsuited<From, Writable, Read> =
  IsAny<From> extends true
    ? never
    : From extends readonly unknown[]
      ? From extends unknown[]
        ? never
        : Writable extends true
          ? 'A readonly array is not writable'
          : never
      : [keyof Read] extends [never]
        ? never
        : 'read is for arrays';

/** The options of `finders` and `finderRule`. */
export type FinderOptions<
  From,
  Field,
  Aliases,
  Name,
  Style = undefined,
  Writable = false,
  Read = Record<never, never>,
  ReadField extends string = never,
> = {
  /** The fields that may be named. A dotted path reaches into nested rows. */
  readonly fields?: readonly Field[];
  /** Other names for fields: `{ title: 'translated_title' }`. */
  readonly aliases?: Aliases;
  /** Longer names to type. They are checked when compiled, and again when `finders` runs. */
  readonly names?: readonly Name[];
  /** Types only the everyday names, in one spelling, which keeps an editor quick. Every name still runs. */
  readonly style?: Style;
  /** Adds the `delete_by` finders. */
  readonly writable?: Writable;
  /** On an array, how to get a field's value from a row: `{ price: (row) => row.price.toNumber() }`. */
  readonly read?: { readonly [Key in keyof Read]: (row: NoInfer<RowOf<From>>) => Read[Key] } & Record<
    ReadField,
    unknown
  >;
} & NoInfer<
  Refused<
    | Misspelt<RowOf<From>, Exclude<Field | Aliases[keyof Aliases], keyof Read>>
    | Unreadable<Name, FieldsOf<RowOf<From>, Field, Aliases, Read>, Writable>
    | Unsuited<From, Writable, Read>
  >
>;

// A style leaves out the verbs that say what another can. Where any name goes, it has nothing to save.
type Rare<Verbs, Fields, Style> = string extends keyof Fields ? Verbs : Style extends undefined ? Verbs : [];

// A `${number}` in thousands of names would stall the compiler.
type Counted<Word extends string> = [`find_${Word}3_by`, `find_${Word}5_by`, `find_${Word}10_by`];

type BasicVerbs<Fields, Style> = [
  ...['find_by', 'get_by', 'find_all_by', 'count_by', 'exists_by'],
  ...Rare<['find_first_by', ...Counted<'top'>, ...Counted<'first'>], Fields, Style>,
];

type DeletingVerbs<Fields, Style> = [
  'delete_by',
  ...Rare<['delete_all_by', 'remove_by', 'remove_all_by'], Fields, Style>,
];

type YieldingVerbs<Fields, Style, Writable> = [
  ...['find_one_by', 'find_page_by', 'find_all', 'count_all'],
  ...Rare<['find_top_by'], Fields, Style>,
  ...([Writable] extends [true] ? DeletingVerbs<Fields, Style> : []),
];

type ForVerbs<Verbs extends string[], Row, Fields, Style, Async extends boolean> = string extends keyof Fields
  ? Loose<Verbs[number], Row, Async>
  : Inferred<Verbs, Row, Fields, Style, Async>;

type Basic<Row, Fields, Name extends string, Style, Async extends boolean> = ForVerbs<
  BasicVerbs<Fields, Style>,
  Row,
  Fields,
  Style,
  Async
> &
  (string extends keyof Fields ? unknown : Listed<Name, Row, Fields, Style, Async>) &
  Searchable<Row, Fields, Style, Async>;

type Yielding<Row, Fields, Style, Writable, Async extends boolean> = ForVerbs<
  YieldingVerbs<Fields, Style, Writable>,
  Row,
  Fields,
  Style,
  Async
> &
  Pageable<Row, Fields, Style, Async>;

// A class that has a plain `finderRule(rows)` may declare a `findAll` of its own, which a second one would clash with.
type IsPlainRule<From, Style, Writable, Read> = [From, Style, Writable, keyof Read] extends [
  Rows,
  undefined,
  false,
  never,
]
  ? true
  : false;

/** The finders and searches for an array or a source, as `finderRule` adds them to an object. */
export type FinderMethods<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
  Style = undefined,
  Writable = false,
  Read = Record<never, never>,
> = Basic<RowOf<From>, FieldsOf<RowOf<From>, Field, Aliases, Read>, Name, Style, IsAsync<From>> &
  (IsPlainRule<From, Style, Writable, Read> extends true
    ? unknown
    : Yielding<RowOf<From>, FieldsOf<RowOf<From>, Field, Aliases, Read>, Style, Writable, IsAsync<From>>) &
  // An intersection keeps this name in a user's declaration files, in place of thousands of methods.
  object;

/**
 * An object with finders: what `finders` returns, or a layer with `finderRule`. Only the first is sure to have no
 * `findAll` of its own, and says so with `Alone`.
 */
export type Finders<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
  Style = undefined,
  Writable = false,
  Read = Record<never, never>,
  Alone = false,
> = FinderMethods<From, Field, Aliases, Name, Style, Writable, Read> &
  (Alone extends true
    ? Yielding<RowOf<From>, FieldsOf<RowOf<From>, Field, Aliases, Read>, Style, Writable, IsAsync<From>>
    : unknown) &
  Layered<object>;
