import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';
import { Native, Sql, takesList } from '../sql/fragment.js';
import type { AnyTables } from './database.js';

/** Builds SQL that is not yet tied to a database, so plugins see it only once, as part of a whole statement. */
export const builder = expressionBuilder<AnyTables, string>();

/** Our SQL as Kysely's. A comparison stays one, for the plugins that look for a column beside its value. */
export function expressionOf(fragment: Sql): Expression<SqlBool> {
  if (fragment instanceof Native) return fragment.expression as Expression<SqlBool>;
  const { texts, relation } = fragment;
  const parts = fragment.parts.map((part) => (part instanceof Sql ? expressionOf(part) : part));
  if (!relation) return sql(texts as TemplateStringsArray, ...parts);
  return builder(parts[0] as Expression<unknown>, relation, takesList(relation) ? parts.slice(1) : parts[1]);
}
