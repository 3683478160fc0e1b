// What a query builder must do for its tables to be sources.
import type { Clocks } from './clocks.js';
import type { DateFormat, Declaration, Dialect } from './dialect.js';
import type { Sql } from './fragment.js';

/** A row as a builder gives it. */
export type Row = Record<string, unknown>;

/** A column that finders may name. */
export interface Field {
  readonly sql: Sql;
  readonly dates: DateFormat | undefined;
  /** Given where the builder has a schema. */
  readonly declaration?: Declaration;
  /** Whether it is known to hold lists or JSON. Text operators would see their punctuation, and parts of their items. */
  readonly isStructured?: boolean;
  /** Turns a value into what the column stores for it. */
  readonly store?: (value: unknown) => unknown;
  /** Given where stored values are not in order. This is what to sort by, and to compare with a value as it is given. */
  readonly ordered?: Sql;
}

/** The clauses of a `select` of all the fields. */
export interface Select {
  readonly where: Sql;
  readonly orderBy: readonly Sql[];
  readonly limit: number | undefined;
  readonly offset: number;
}

/**
 * Another way to the rows of a `select`. Given that statement without its order and page, and the name that each field
 * has in its result, this gives what to select from, and in which order.
 */
export type Detour = (
  matching: Sql,
  nameOf: (field: string) => string,
) => { from: Sql; orderBy: readonly Sql[] };

/** One table, by way of a query builder. */
export interface Adapter {
  readonly name: string;
  readonly dialect: Dialect;
  readonly fields: ReadonlyMap<string, Field>;
  /** What is known of the driver. All the tables of a database may share it. */
  readonly driver: { clocks?: Clocks };
  /** Gives the condition for every read, count and delete. */
  readonly scope: (() => Sql) | undefined;

  select(select: Select, detour: Detour | undefined): Promise<Row[]>;
  /** Selects some expressions, of which one is an aggregate. */
  summarize(expressions: Record<string, Sql>, where: Sql): Promise<Row | undefined>;
  /** Deletes rows, and tells how many. */
  delete(where: Sql): Promise<number>;
  /** Asks the database about the fields that came without a declaration. */
  describe?(): Promise<ReadonlyMap<string, Declaration>>;
}
