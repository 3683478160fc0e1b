// What the types of finders know about a table, worked out once from its rows and options.
import type { IsAny, KeysOfUnion } from 'type-fest';
import type { Query } from '../query.js';

/**
 * The context that the other types pass down. `names` and `writable` are kept out of it: tables that differ only in
 * those then share their other methods, and the compiler need not compare thousands of them.
 */
export type AnyContext = {
  /** What a finder returns. */
  row: unknown;
  /** The type of each field and alias that may be named. */
  fields: unknown;
  /** The one spelling that is typed, or `undefined` for both. */
  style: unknown;
  /** Whether finders return promises. */
  async: boolean;
  /** What the source takes as a value, beyond a `Value`. */
  own: unknown;
};

/** The string keys of a row, from every member of a union. */
export type RowKey<Row> = KeysOfUnion<Row> & string;

/**
 * The type at a key or a dotted path. It is `undefined` in rows that lack it, and so for a misspelt one.
 * `<{ maker: { city: string } | null }, 'maker.city'>` gives `string | undefined`.
 */
export type TypeAt<Row, Path> = Row extends object
  ? Path extends keyof Row
    ? Row[Path]
    : Path extends `${infer Head extends keyof Row & string}.${infer Rest}`
      ? TypeAt<Row[Head], Rest>
      : undefined
  : undefined;

// The array or the source, where `finderRule` has a function for it. A source may itself be a class.
type Chosen<From> = From extends { rows: unknown } ? From : From extends () => infer Given ? Given : From;

type RowIn<From> =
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

/** The rows of an array, a source, or a function that gives one: `() => Source<User>` gives `User`. */
export type RowOf<From> = RowIn<Chosen<From>>;

type IsAsync<From> =
  IsAny<From> extends true ? false : From extends { rows(query: Query): Promise<unknown> } ? true : false;

// Where there is nothing to infer it from, as with `rows()`, the compiler infers `unknown`.
type UnlessUnknown<Type> = unknown extends Type ? never : Type;

// A source names its own values in its queries' type, or with a type predicate.
type OwnValues<From> =
  | (From extends { rows(query: Query<infer Own>): unknown } ? UnlessUnknown<Own> : never)
  | (From extends { accepts(value: unknown, field: string): value is infer Own }
      ? UnlessUnknown<Own>
      : never);

// A source whose rows hold more than its fields lists them in its type, as `'~fields'`.
type MarkedFields<From> = From extends { readonly '~fields'?: infer Field } ? UnlessUnknown<Field> : never;

type Or<First, Second> = [First] extends [never] ? Second : First;

type ValueAt<Row, Read, Path> = Path extends keyof Read ? Read[Path] : TypeAt<Row, Path>;

type FieldTypes<Row, Field, Aliases, Read> = {
  [Name in (Field | keyof Aliases | keyof Read) & string]: ValueAt<
    Row,
    Read,
    Name extends keyof Aliases ? Aliases[Name] : Name
  >;
};

/**
 * The type of each field and alias that may be named.
 * `<User[], 'id', { key: 'id' }, { size: number }>` gives `{ id: User['id']; key: User['id']; size: number }`.
 */
export type FieldsOf<From, Field, Aliases, Read> = FieldTypes<
  RowOf<From>,
  Or<Or<Field, MarkedFields<Chosen<From>>>, Or<RowKey<RowOf<From>>, string>>,
  Aliases,
  Read
>;

// One object for equal parts, so that two arrays or sources with the same rows have the very same methods.
type SharedContext<Row, Fields, Style, Async, Own> = {
  row: Row;
  fields: Fields;
  style: Style;
  async: Async;
  own: Own;
};

/** The context for an array or a source, given the types of the options. */
export type ContextOf<From, Field, Aliases, Style, Read> = SharedContext<
  RowOf<From>,
  FieldsOf<From, Field, Aliases, Read>,
  Style,
  IsAsync<Chosen<From>>,
  OwnValues<Chosen<From>>
>;
