// What a dialect is: the places where SQLite and PostgreSQL must be asked differently to give the same answer.
import { type Expression, expressionBuilder, type RawBuilder, type SqlBool } from 'kysely';
import type { Value } from '../finders/query.js';

/** Tables that are not known. */
export type AnyTables = Record<string, Record<string, unknown>>;

/** A piece of SQL. */
export type Sql = Expression<unknown>;

/** A piece of SQL that is true of some rows. */
export type Predicate = Expression<SqlBool>;

/** The ways in which a table may store its dates. */
export const DATE_FORMATS = ['iso', 'sql', 'seconds', 'milliseconds'] as const;

/** How a table stores its dates. */
export type DateFormat = (typeof DATE_FORMATS)[number];

/** An operator that takes one value or a list, as SQL writes it. */
export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

/** What differs between databases. An operator that takes one value is given a list of one. */
export interface Dialect {
  /** Compares a column with values that are not dates. */
  compare(column: Sql, operator: Operator, values: readonly Value[]): Predicate;
  /** Compares a column with dates, by time. */
  compareTimes(column: Sql, operator: Operator, dates: readonly Date[], format?: 'iso' | 'sql'): Predicate;
  /** Compares a column with texts, without regard to case. */
  compareInAnyCase(column: Sql, operator: Operator, values: readonly Value[]): Predicate;
  /** Matches a column with a SQL pattern. */
  like(column: Sql, pattern: string, ignoreCase: boolean): Predicate;
  /** The limit to give where there is only an offset. */
  readonly noLimit: number | undefined;
  /** Whether an ordinary index serves for `desc nulls last`. */
  readonly descendsByIndex: boolean;
  /** Lists the columns of a table. */
  columns(table: string, schema: string | undefined): RawBuilder<{ name: string }>;
}

/** Builds SQL that is not yet tied to a database, so plugins see it only once, as part of a whole statement. */
export const builder = expressionBuilder<AnyTables, string>();

/** `subject operator operand`, or `subject in (operands)`. */
export function comparison(subject: Sql, operator: Operator, operands: readonly unknown[]): Predicate {
  return builder(subject, operator, operator === 'in' || operator === 'not in' ? operands : operands[0]);
}

/** A name as SQL that no plugin will rewrite. */
export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
