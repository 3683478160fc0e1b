// What passes between finders and a source.

/** What a field can be compared with. */
export type Value = string | number | bigint | boolean | Date;

/** How a field is compared with one value. */
export type Comparison = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';

/** What a pattern was made from: `containing('50%')` gives that `kind` and `text`. `like` gives neither. */
type Literal =
  | { readonly kind: 'containing' | 'starting_with' | 'ending_with'; readonly text: string }
  | { readonly kind?: undefined; readonly text?: undefined };

/** What a condition asks of its field. Only `'null'`, and `'in'` with `orNull`, match a null. */
export type Test<Own = never> =
  | { readonly operator: Comparison; readonly value: Value | Own }
  /** The list is never empty. */
  | { readonly operator: 'in' | 'not_in'; readonly value: readonly (Value | Own)[]; readonly orNull: boolean }
  /** A SQL pattern: `%`, `_`, and `\` to escape. */
  | ({ readonly operator: 'like' | 'not_like'; readonly value: string } & Literal)
  | { readonly operator: 'null' | 'not_null'; readonly value?: undefined };

/** A test of one field. `ignoreCase` is true only where the value is text. */
export type Condition<Own = never> = Test<Own> & { readonly field: string; readonly ignoreCase: boolean };

/** One key to sort by. Nulls go last in both directions. */
export interface Order {
  readonly field: string;
  readonly descending: boolean;
}

/** A question for a source. `Own` is the type of the further values that the source `accepts`. */
export interface Query<Own = never> {
  /** A row matches if it meets all the conditions of any one list: `[]` matches no row and `[[]]` every row. */
  readonly where: readonly (readonly Condition<Own>[])[];
  readonly orderBy: readonly Order[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/** A result, or a promise of it where the source is asynchronous. */
export type Eventual<Result, Async extends boolean> = Async extends true ? Promise<Result> : Result;

/** Something that runs queries. Give `false` as `Async` where it answers at once, and otherwise use `AsyncSource`. */
export interface Source<Row = object, Async extends boolean = boolean, Own = never> {
  /** What errors call it. */
  readonly name?: string;
  /** The only fields that its queries will name. */
  readonly fields: readonly string[];
  /** The matching rows. */
  rows(query: Query<Own>): Eventual<Row[], Async>;
  /** How many rows match. The query has no order, limit or offset. */
  count(query: Query<Own>): Eventual<number, Async>;
  /** Removes the matching rows, and tells how many there were. The query has no order, limit or offset. */
  delete?(query: Query<Own>): Eventual<number, Async>;
  /** Whether conditions may hold this instance of a class, such as bytes or an id. `Own` is the type of those. */
  accepts?(value: object, field: string): boolean;
}

/** A source whose methods return promises, as its finders then do. */
export type AsyncSource<Row = object, Own = never> = Source<Row, true, Own>;

/** The error for a bad value, key, order or limit. Its code lets a server tell the caller's fault from its own. */
export function invalidQuery(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'INVALID_QUERY' });
}
