import { tagOf } from '../core/support/reflect.js';
import type { AsyncSource, Order, Query } from '../finders/query.js';
import { withoutRepeats } from '../finders/sources/queries.js';
import type { Adapter, Detour, Row, Select } from './adapter.js';
import type { SortKey } from './dialect.js';
import { all, quoted, raw, type Sql, sql } from './fragment.js';
import { Table } from './table.js';
import { whereSql } from './where.js';

// SQLite's limit on the parameters of one statement, which is the lowest.
const MAX_VALUES = 32_766;

function checkSize(table: string, size: number, most: number): void {
  if (size <= most) return;
  const message = `${table}: a query can have at most ${most} parameters; this one has ${size}`;
  throw Object.assign(new RangeError(message), { code: 'INVALID_QUERY' });
}

function countValues(where: Query<unknown>['where']): number {
  let count = 0;
  for (const conditions of where) {
    for (const { value } of conditions)
      count += Array.isArray(value) ? value.length : Number(value !== undefined);
  }
  return count;
}

function rulesOutNull(where: Query<unknown>['where'], field: string): boolean {
  return where.every((conditions) =>
    conditions.some(
      (each) => each.field === field && each.operator !== 'null' && !('orNull' in each && each.orNull),
    ),
  );
}

/** Whether a value is bytes, from any realm. */
export const isBytes = (value: unknown): boolean => tagOf(value) === 'Uint8Array';

/** The source for a table. */
export function sqlSource(adapter: Adapter): Required<Omit<AsyncSource<Row, unknown>, 'accepts'>> {
  const { name, dialect } = adapter;
  const table = new Table(adapter);

  function filterOf({ where, limit, offset }: Query<unknown>, scope: Sql | undefined): Sql {
    // An offset brings a limit with it.
    const paging = offset ? 2 : Number(limit !== undefined);
    checkSize(name, countValues(where) + paging, MAX_VALUES);
    const conditions = whereSql(dialect, table, where);
    // Some values take more than one parameter.
    checkSize(name, conditions.size + paging, dialect.maxParameters);
    // Raw SQL may have an `or` of its own.
    return scope ? all([sql`(${scope})`, conditions]) : conditions;
  }

  function keyOf({ field, descending }: Order, where: Query<unknown>['where']): SortKey & Order {
    const filled = table.field(field).declaration?.nullable === false || rulesOutNull(where, field);
    return { ...table.column(field, true), field, descending, filled };
  }

  function detourFor(
    keys: readonly (SortKey & Order)[],
    { limit, offset }: Query<unknown>,
  ): Detour | undefined {
    if (limit === undefined || !keys.length || keys.some(({ field }) => table.field(field).ordered))
      return undefined;
    const shortlist = dialect.shortlistFor?.(keys);
    if (!shortlist) return undefined;
    // A literal, so that even a prepared statement is planned for this few rows.
    const size = raw(String(BigInt(limit) + BigInt(offset)));
    return (matching, nameOf) => {
      const named = keys.map((key) => ({ ...key, sql: raw(quoted(nameOf(key.field), dialect.quote)) }));
      return {
        from: sql`(${shortlist(matching, named, size)}) as shortlist`,
        orderBy: named.flatMap(dialect.sortBy),
      };
    };
  }

  function selectOf(query: Query<unknown>, scope: Sql | undefined): [Select, Detour | undefined] {
    const { offset, limit = offset ? dialect.noLimit : undefined } = query;
    const keys = withoutRepeats(query.orderBy).map((order) => keyOf(order, query.where));
    const select = { where: filterOf(query, scope), orderBy: keys.flatMap(dialect.sortBy), limit, offset };
    return [select, detourFor(keys, query)];
  }

  return {
    name,
    fields: Object.freeze([...adapter.fields.keys()]),

    async rows(query) {
      const scope = adapter.scope?.();
      return await table.run(
        () => selectOf(query, scope),
        ([select, detour]) => adapter.select(select, detour),
      );
    },

    async count(query) {
      const scope = adapter.scope?.();
      const row = await table.run(
        () => filterOf(query, scope),
        (where) => adapter.summarize({ count: sql`count(*)` }, where),
      );
      // Drivers give a number, a string or a bigint.
      return Number(row!.count);
    },

    async delete(query) {
      const scope = adapter.scope?.();
      return await table.run(
        () => filterOf(query, scope),
        (where) => adapter.delete(where),
      );
    },
  };
}
