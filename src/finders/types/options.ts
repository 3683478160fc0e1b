// What `finders` and `finderRule` take, and the compiler's errors for options that do not suit the rows.
import type { IsAny } from 'type-fest';
import type { Source } from '../query.js';
import type { FieldsOf, RowKey, RowOf, TypeAt } from './context.js';
import type { ResultOf } from './methods.js';
import type { Parsed } from './parser.js';
import type { IsPlain } from './words.js';

/** What finders can run on. A source that is only read may have a `delete` of its own. */
export type Rows = readonly object[] | Source | Omit<Source, 'delete'>;

/** The compiler checks the other options once before it types the functions in `read`, knowing only their keys. */
export type Undecided<ReadField extends string> = [ReadField] extends [never]
  ? Record<never, never>
  : Record<ReadField, unknown>;

/** A key of the rows, or a dotted path that starts with one. */
// Key by key, so that an error lists the keys and not the name of their type.
export type FieldOf<From, Key = RowKey<RowOf<From>>> = Key extends string ? Key | `${Key}.${string}` : never;

/** Other names for fields. */
export type AliasesOf<From, ReadField = never> = Readonly<Record<string, FieldOf<From> | ReadField>>;

type Misspelt<Row, Path> = Path extends `${string}.${string}`
  ? IsAny<Row> extends true
    ? never
    : [TypeAt<Row, Path>] extends [undefined]
      ? `"${Path}" is not a path in these rows`
      : never
  : never;

// Why a listed name cannot be typed: `'findByNmae'` gives a sentence, and `'findByName'` gives `never`.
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
    | Unreadable<Name, FieldsOf<From, Field, Aliases, Read>, Writable>
    | Unsuited<From, Writable, Read>
  >
>;
