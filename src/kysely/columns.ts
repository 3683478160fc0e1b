import type { Kysely, SelectQueryNode, TableNode } from 'kysely';
import { check, show } from '../core/check.js';
import { type AnyKysely, dialectOf } from './dialects.js';

/** Asks the database for all the columns of a table or a view. */
export function columnsOf<DB, Table extends keyof DB & string>(
  db: Kysely<DB>,
  table: Table,
): Promise<(keyof DB[Table] & string)[]>;
export async function columnsOf(db: AnyKysely, table: string): Promise<string[]> {
  const dialect = dialectOf('columnsOf', db);
  check(table && typeof table === 'string', 'columnsOf: the table', 'a name', table);
  // The table's name as the database will see it, after `withSchema` and any plugin.
  const { from } = db.selectFrom(table).selectAll().compile().query as SelectQueryNode;
  const { identifier, schema } = (from!.froms[0] as TableNode).table;
  const { rows } = await dialect.columns(identifier.name, schema?.name).execute(db.withoutPlugins());
  if (!rows.length) throw new TypeError(`columnsOf: the database has no table ${show(table)}`);
  return rows.map(({ name }) => name);
}
