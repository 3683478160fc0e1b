// What a dialect is: the places where databases must be asked differently to give the same answer.
import type { Clocks } from './clocks.js';
import type { Relation, Sql } from './fragment.js';

/** The ways in which a table may store its dates. */
export const DATE_FORMATS = ['iso', 'sql', 'seconds', 'milliseconds'] as const;

/** How a table stores its dates. */
export type DateFormat = (typeof DATE_FORMATS)[number];

/** What a schema says of a column. The type is as `create table` takes it, in lower case. */
export interface Declaration {
  readonly type: string;
  readonly nullable: boolean;
}

/** A column, as a dialect sees it. Its functions may cost a statement, so call them only where it matters. */
export interface Column {
  readonly sql: Sql;
  readonly dates: DateFormat | undefined;
  readonly store: ((value: unknown) => unknown) | undefined;
  declaration(): Declaration;
  clocks(): Clocks;
}

/** One key to sort by. */
export interface SortKey {
  readonly sql: Sql;
  readonly descending: boolean;
  /** Whether it is known, without asking the database, that no matching row has a null there. */
  readonly filled: boolean;
  declaration(): Declaration;
}

/** The relations that a dialect is asked for. The other two are their opposites. */
export type Positive = Exclude<Relation, '<>' | 'not in'>;

/** What differs between databases. A relation that takes one value is given a list of one. */
export interface Dialect {
  /** What goes round a name. */
  readonly quote: string;
  /** The most parameters in one statement. */
  readonly maxParameters: number;
  /** Whether `delete` takes `returning`. */
  readonly returnsDeleted: boolean;
  /** The limit to give where there is only an offset. */
  readonly noLimit: number | undefined;

  /** Compares a column with values that are not dates. */
  compare(column: Column, relation: Positive, values: readonly unknown[]): Sql;
  /** Compares a column with values among which is text, without regard to case. */
  compareInAnyCase(column: Column, relation: Positive, values: readonly unknown[]): Sql;
  /** Compares a column with times, in milliseconds since 1970. Each stands for its whole millisecond. */
  compareTimes(column: Column, relation: Positive, times: readonly number[]): Sql;
  /** Matches a column with a SQL pattern. */
  like(column: Column, pattern: string, ignoreCase: boolean): Sql;
  /** Tests for a null, or for its absence. */
  isNull(column: Sql, wanted: boolean): Sql;

  /** The items of `order by` that sort by a key, with nulls last. */
  sortBy(key: SortKey): Sql[];
  /** The way to the first rows of an order, where an index cannot give its nulls last. */
  shortlistFor?(keys: readonly SortKey[]): Shortlist | undefined;

  /** The statement that describes a table, and how to read each of its rows. */
  describe(table: string, schema: string | undefined): Sql;
  declarationIn(row: Record<string, unknown>): Declaration & { readonly name: string };
}

/** A `select` that reads few of the `matching` rows, and gives some that include the first `size`. */
export type Shortlist = (matching: Sql, keys: readonly SortKey[], size: Sql) => Sql;
