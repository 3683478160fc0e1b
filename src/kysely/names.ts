// How a program's names for columns are written in SQL.
import {
  AliasNode,
  ColumnNode,
  ExpressionWrapper,
  type IdentifierNode,
  ReferenceNode,
  sql,
  TableNode,
} from 'kysely';
import type { AnyKysely } from './database.js';
import { quoted, type Sql } from './dialect.js';

// A plugin may read a name that it cannot write: CamelCasePlugin reads `address_line_1` as `addressLine1`, and
// writes that as `address_line1`. `columnsOf` notes such names here. The key is the adapter, which a database shares
// with its transactions and with what `withSchema` gives.
const storedNames = new WeakMap<object, Map<string, ReadonlyMap<string, string>>>();

/** Notes the names in the database of those columns that its plugins would misspell. */
export function noteStoredNames(db: AnyKysely, table: string, names: ReadonlyMap<string, string>): void {
  const { adapter } = db.getExecutor();
  const tables = storedNames.get(adapter) ?? new Map<string, ReadonlyMap<string, string>>();
  storedNames.set(adapter, tables.set(table, new Map([...(tables.get(table) ?? []), ...names])));
}

const storedName = (db: AnyKysely, table: string, column: string): string | undefined =>
  storedNames.get(db.getExecutor().adapter)?.get(table)?.get(column);

function tableNode(table: string): TableNode {
  const [first, second] = table.split('.');
  // With the schema too, or `withSchema` would add its own.
  return second === undefined ? TableNode.create(first) : TableNode.createWithSchema(first, second);
}

// Not from a string, which Kysely would split at a dot. With its table, or SQLite reads an unknown name as text.
const plainReference = (table: string, column: string): Sql =>
  new ExpressionWrapper(ReferenceNode.create(ColumnNode.create(column), tableNode(table)));

/** A column, as a query names it. */
export function referenceTo(db: AnyKysely, table: string, column: string): Sql {
  const stored = storedName(db, table, column);
  if (stored === undefined) return plainReference(table, column);
  return sql`${new ExpressionWrapper(tableNode(table))}.${sql.raw(quoted(stored))}`;
}

/** A column's name as the plugins write it. */
export function writtenName(db: AnyKysely, table: string, column: string): string {
  const { selections } = db
    .selectFrom(table)
    .select(plainReference(table, column) as never)
    .toOperationNode();
  const { selection } = selections![0];
  // A plugin that puts an expression in the column's place gives it the column's name.
  if (AliasNode.is(selection)) return (selection.alias as IdentifierNode).name;
  return ((selection as ReferenceNode).column as ColumnNode).column.name;
}

/** A column's name in the database. */
export function nameInDatabase(db: AnyKysely, table: string, column: string): string {
  return storedName(db, table, column) ?? writtenName(db, table, column);
}
