import { type SelectQueryNode, sql, type TableNode } from 'kysely';
import { check } from '../core/support/check.js';
import { show } from '../core/support/show.js';
import { type AnyKysely, type Database, dialectOf } from './database.js';
import { quoted } from './dialect.js';
import { noteStoredNames, writtenName } from './names.js';

/** Asks the database for all the columns of a table or a view. */
export function columnsOf<DB, Table extends keyof DB & string, Savepoints extends string[] = []>(
  db: Database<DB, Savepoints>,
  table: Table,
): Promise<(keyof DB[Table] & string)[]>;
export async function columnsOf(database: unknown, table: string): Promise<string[]> {
  const db = database as AnyKysely;
  const dialect = dialectOf('columnsOf', db);
  check(table && typeof table === 'string', 'columnsOf: the table', 'a name', table);
  // The table's name as the database will see it, after `withSchema` and any plugin.
  const { from } = db.selectFrom(table).selectAll().compile().query as SelectQueryNode;
  const { identifier, schema } = (from!.froms[0] as TableNode).table;
  const { rows } = await dialect.columns(identifier.name, schema?.name).execute(db.withoutPlugins());
  if (!rows.length) throw new TypeError(`columnsOf: the database has no table ${show(table)}`);
  // A row with these keys passes through the plugins, and comes back with the names that the program uses.
  const places = rows.map(({ name }, place) => `${place} as ${quoted(name)}`).join(', ');
  const [sample] = (await sql.raw<Record<string, unknown>>(`select ${places}`).execute(db)).rows;
  const misspelt = new Map<string, string>();
  for (const [column, place] of Object.entries(sample)) {
    const stored = rows[Number(place)]?.name;
    if (stored !== undefined && stored !== writtenName(db, table, column)) misspelt.set(column, stored);
  }
  noteStoredNames(db, table, misspelt);
  return Object.keys(sample);
}
