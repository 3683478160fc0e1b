// What passes between finders and a source.

/** What a field can be compared with. */
export type Value = string | number | bigint | boolean | Date;

/** How a field is compared with one value. */
export type Comparison = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';

/** What a condition asks of its field. Only `'null'`, and `'in'` with `orNull`, match a null. */
export type Test =
  | { readonly operator: Comparison; readonly value: Value }
  /** The list is never empty. */
  | { readonly operator: 'in' | 'not_in'; readonly value: readonly Value[]; readonly orNull: boolean }
  /** A SQL pattern: `%`, `_`, and `\` to escape. */
  | { readonly operator: 'like' | 'not_like'; readonly value: string }
  | { readonly operator: 'null' | 'not_null'; readonly value?: undefined };

/** A test of one field. `ignoreCase` is true only where the value is text. */
export type Condition = Test & { readonly field: string; readonly ignoreCase: boolean };

/** One key to sort by. Nulls go last in both directions. */
export interface Order {
  readonly field: string;
  readonly descending: boolean;
}

/** A question for a source. */
export interface Query {
  /** A row matches if it meets all the conditions of any one list: `[]` matches no row and `[[]]` every row. */
  readonly where: readonly (readonly Condition[])[];
  readonly orderBy: readonly Order[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/** A result, or a promise of it where the source is asynchronous. */
export type Eventual<Result, Async extends boolean> = Async extends true ? Promise<Result> : Result;

/** Something that runs queries: an array, a SQL table, or your own. */
export interface Source<Row = object, Async extends boolean = boolean> {
  /** What errors call it. */
  readonly name?: string;
  /** The only fields that its queries will name. */
  readonly fields: readonly string[];
  /** The matching rows. */
  rows(query: Query): Eventual<Row[], Async>;
  /** How many rows match. The query has no order, limit or offset. */
  count(query: Query): Eventual<number, Async>;
  /** Removes the matching rows, and tells how many there were. The query has no order, limit or offset. */
  delete?(query: Query): Eventual<number, Async>;
}

/** The error for a bad value, key, order or limit. Its code lets a server tell the caller's fault from its own. */
export function invalidQuery(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'INVALID_QUERY' });
}
