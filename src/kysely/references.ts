// How a program's names for columns are written in SQL. A plugin may read a name that it cannot write: CamelCasePlugin
// reads `address_line_1` as `addressLine1`, and writes that as `address_line1`. `columnsOf` notes such names.
import {
  AliasNode,
  ColumnNode,
  type Expression,
  ExpressionWrapper,
  type IdentifierNode,
  ReferenceNode,
  sql,
  TableNode,
} from 'kysely';
import { quoted } from '../sql/fragment.js';
import type { AnyKysely, Driver } from './database.js';

function tableNode(table: string): TableNode {
  const [first, second] = table.split('.');
  // With the schema too, or `withSchema` would add its own.
  return second === undefined ? TableNode.create(first) : TableNode.createWithSchema(first, second);
}

// Not from a string, which Kysely would split at a dot. With its table, or SQLite reads an unknown name as text.
const plainReference = (table: string, column: string): Expression<unknown> =>
  new ExpressionWrapper(ReferenceNode.create(ColumnNode.create(column), tableNode(table)));

/** A column, as a query names it. */
export function referenceTo(
  { storedNames, dialect }: Driver,
  table: string,
  column: string,
): Expression<unknown> {
  const stored = storedNames.get(table)?.get(column);
  if (stored === undefined) return plainReference(table, column);
  return sql`${new ExpressionWrapper(tableNode(table))}.${sql.raw(quoted(stored, dialect.quote))}`;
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
