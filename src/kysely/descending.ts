// An ordinary index of PostgreSQL's, read backwards, gives its nulls first, so `desc nulls last` sorts every row.
import { type CompiledQuery, ExpressionWrapper, type SelectQueryNode, sql } from 'kysely';
import type { Order } from '../finders/query.js';
import type { AnyKysely } from './database.js';
import type { Sql } from './dialect.js';

const sortKey = ({ field, descending }: Order): Sql =>
  sql`${sql.id(field)} ${sql.raw(descending ? 'desc' : 'asc')} nulls last`;

/**
 * A `select` whose first key descends, rewritten to take the rows that have a value from the index, and to look for
 * nulls only if those are fewer than `size`. It is rewritten after the plugins have run, so that one that filters a
 * table finds the query that it expects. `orderBy` therefore has the database's own names.
 */
export function descendingByIndex<Row>(
  db: AnyKysely,
  select: CompiledQuery<Row>,
  orderBy: readonly Order[],
  size: bigint,
): CompiledQuery<Row> {
  const { limit, offset, ...node } = select.query as SelectQueryNode;
  const matching = new ExpressionWrapper({ ...node, orderBy: undefined } as SelectQueryNode);
  const page = [limit, offset].flatMap((clause) => (clause ? [new ExpressionWrapper(clause)] : []));
  const key = sql.id(orderBy[0].field);
  const order = orderBy.map(sortKey);
  const rest = order.slice(1);
  // A literal, so that even a prepared statement is planned for this few rows.
  const most = sql.lit(size);

  const filled = sql`select * from matching where ${key} is not null order by ${sql.join([sql`${key} desc`, ...rest])} limit ${most}`;
  const nullsOrder = rest.length ? sql`order by ${sql.join(rest)} ` : sql``;
  const nulls = sql`select * from matching where ${key} is null and (select count(*) from filled) < ${most} ${nullsOrder}limit ${most}`;
  const both = sql`select * from filled union all (${nulls})`;
  const outer = sql`select * from (${both}) as leaders order by ${sql.join(order)} ${sql.join(page, sql` `)}`;
  const whole = sql`with matching as not materialized ${matching}, filled as (${filled}) ${outer}`;
  const { sql: text, parameters } = whole.compile(db.withoutPlugins());
  return { ...select, sql: text, parameters };
}
