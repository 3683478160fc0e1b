import { AliasNode, type OperationNode, type RawBuilder, SelectQueryNode, sql, TableNode } from 'kysely';
import { check } from '../core/support/check.js';
import { show } from '../core/support/show.js';
import type { Row } from '../sql/adapter.js';
import type { Declaration, Dialect } from '../sql/dialect.js';
import { quoted } from '../sql/fragment.js';
import { type AnyKysely, type Database, driverOf } from './database.js';
import { expressionOf } from './expression.js';
import { writtenName } from './references.js';

// The table as the database will see it, after `withSchema` and any plugin. One may put a subquery in its place.
function tableIn(node: OperationNode | undefined): TableNode | undefined {
  if (!node || TableNode.is(node)) return node;
  if (AliasNode.is(node)) return tableIn(node.node);
  return SelectQueryNode.is(node) ? tableIn(node.from?.froms[0]) : undefined;
}

/** The columns of a table, by their names in the database. There are none if there is no such table. */
export async function describe(
  db: AnyKysely,
  dialect: Dialect,
  table: string,
): Promise<Map<string, Declaration>> {
  const stored = tableIn(db.selectFrom(table).selectAll().compile().query);
  if (!stored) return new Map();
  const { identifier, schema } = stored.table;
  const statement = expressionOf(
    dialect.describe(identifier.name, schema?.name),
  ) as unknown as RawBuilder<Row>;
  try {
    const { rows } = await statement.execute(db.withoutPlugins());
    return new Map(rows.map(dialect.declarationIn).map((column) => [column.name, column]));
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === 'ER_NO_SUCH_TABLE') return new Map();
    throw error;
  }
}

/** Asks the database for all the columns of a table or a view. */
export function columnsOf<DB, Table extends keyof DB & string, Savepoints extends string[] = []>(
  db: Database<DB, Savepoints>,
  table: Table,
): Promise<(keyof DB[Table] & string)[]>;
export async function columnsOf(database: unknown, table: string): Promise<string[]> {
  const db = database as AnyKysely;
  const { dialect, storedNames } = driverOf('columnsOf', db);
  check(table && typeof table === 'string', 'columnsOf: the table', 'a name', table);
  const names = [...(await describe(db, dialect, table)).keys()];
  if (!names.length) throw new TypeError(`columnsOf: the database has no table ${show(table)}`);
  // A row with these keys passes through the plugins, and comes back with the names that the program uses.
  const places = names.map((name, place) => `${place} as ${quoted(name, dialect.quote)}`).join(', ');
  const [sample] = (await sql.raw<Row>(`select ${places}`).execute(db)).rows;
  const misspelt = new Map(storedNames.get(table));
  for (const [column, place] of Object.entries(sample)) {
    const stored = names[Number(place)] as string | undefined;
    if (stored !== undefined && stored !== writtenName(db, table, column)) misspelt.set(column, stored);
  }
  storedNames.set(table, misspelt);
  return Object.keys(sample);
}
