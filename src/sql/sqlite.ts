import type { Column, Dialect, Positive, Shortlist, SortKey } from './dialect.js';
import { all, any, bounds, comparison, joined, raw, type Sql, sql } from './fragment.js';

const GLOB: Record<string, string> = { '%': '*', _: '?' };

const lower = (operand: unknown): Sql => sql`lower(${operand})`;

const isTooBig = (value: unknown): value is bigint =>
  typeof value === 'bigint' && BigInt.asIntN(64, value) !== value;

const bind = (value: unknown): unknown =>
  typeof value === 'boolean' || isTooBig(value) ? Number(value) : value;

/** Whether a value is a bigint that SQLite can hold neither as an integer nor as a real. */
const isUnstorable = (value: unknown): value is bigint =>
  isTooBig(value) && (value < Number(value) || value > Number(value));

function compare({ sql: column }: Column, relation: Positive, values: readonly unknown[]): Sql {
  const [first] = values;
  if (relation === '=' || relation === 'in' || !isUnstorable(first))
    return comparison(column, relation, values.filter((value) => !isUnstorable(value)).map(bind));
  // No row lies between it and the nearest real, so that will do, if it is counted on the right side.
  const [below, above] = Number(first) < first ? (['<=', '>'] as const) : (['<', '>='] as const);
  return comparison(column, relation.startsWith('<') ? below : above, [Number(first)]);
}

// `julianday` would round a fraction that a Date cuts off, and takes an offset only as `+02:00`.
function timeTextOf(column: Sql): Sql {
  const cut = sql`substr(${column}, 1, 23) || ltrim(substr(${column}, 24), '0123456789')`;
  const text = sql`upper(case when substr(${column}, 20, 4) glob '.[0-9][0-9][0-9]' then ${cut} else ${column} end)`;
  const withColon = sql`substr(${text}, 1, length(${text}) - 2) || ':' || substr(${column}, -2)`;
  return joined(
    [
      sql`case when ${column} glob '*:*[+-][0-9][0-9]' then ${text} || ':00'`,
      sql`when ${column} glob '*:*[+-][0-9][0-9][0-9][0-9]' then ${withColon}`,
      sql`when ${column} glob '[0-9][0-9][0-9][0-9]-*' then ${text} end`,
    ],
    ' ',
  );
}

// SQLite has no type for dates, so each value's format is told from the value. The Julian days are those of the
// years 1 to 9999. As seconds, 1e11 is in the year 5138; as milliseconds it is in 1973.
function millisecondsOf(column: Sql): Sql {
  const number = sql`cast(${column} as numeric)`;
  const ofDay = (day: Sql): Sql => sql`round((julianday(${day}) - 2440587.5) * 86400000)`;
  return joined(
    [
      sql`case when ${number} <> ${column} then ${ofDay(timeTextOf(column))}`,
      sql`when ${number} between 1721425.5 and 5373484.5 then ${ofDay(number)}`,
      sql`else round(${number} * case when abs(${number}) < 1e11 then 1000 else 1 end) end`,
    ],
    ' ',
  );
}

// One time has several spellings (`12:00`, `12:00:00Z`, `12:00:00.000Z`), so text alone cannot give the answer. It
// gives a range for an index to search, to the second, and the rows in that range are then compared by time.
function textRange({ sql: column, dates }: Column, relation: Positive, times: readonly number[]): Sql[] {
  const separator = dates === 'iso' ? 'T' : ' ';
  const seconds = times.map((time) => new Date(time).toISOString().slice(0, -5).replace('T', separator));
  // A year with a sign is out of order as text.
  if (!seconds.every((text) => /^\d/.test(text))) return [];
  seconds.sort();
  return bounds(column, relation, seconds[0].replace(/[T :0]+$/, ''), `${seconds.at(-1)}~`);
}

function sortBy({ sql: column, descending, filled }: SortKey): Sql[] {
  return [descending ? sql`${column} desc` : filled ? column : sql`${column} nulls last`];
}

// An index gives nulls last for its first column only, so every row that ties on that would be sorted. The rows that
// have a second key come from the index. One that has none counts only if it is ahead on the first key.
const shortlist: Shortlist = (matching, keys, size) => {
  const [{ sql: first, descending }, second, ...rest] = keys;
  const top = (test: Sql, order: readonly SortKey[], limit: Sql): Sql =>
    sql`select * from matching_rows where ${test} order by ${joined(order.flatMap(sortBy))} limit ${limit}`;
  const filled = top(sql`${second.sql} is not null`, [keys[0], { ...second, filled: true }, ...rest], size);
  const last = sql`(select ${raw(descending ? 'min' : 'max')}(${first}) from filled_rows)`;
  const isAhead = sql`${first} ${raw(descending ? '>' : '<')} ${last}`;
  const isFull = sql`(select count(${first}) from filled_rows) = ${size}`;
  const unfilled = [keys[0], ...rest];
  const ahead = top(sql`${second.sql} is null and ${isAhead}`, unfilled, sql`${size} * (${isFull})`);
  const others = top(sql`${second.sql} is null`, unfilled, sql`${size} * (not ${isFull})`);
  const union = sql`select * from filled_rows union all select * from (${ahead}) union all select * from (${others})`;
  return sql`with matching_rows as not materialized ${matching}, filled_rows as (${filled}) ${union}`;
};

/** How SQLite is asked. */
export const sqlite: Dialect = {
  quote: '"',
  maxParameters: 32_766,
  returnsDeleted: true,
  noLimit: Number.MAX_SAFE_INTEGER,

  compare,

  compareInAnyCase(column, relation, values) {
    const folded = comparison(lower(column.sql), relation, values.map(bind).map(lower));
    const isEquality = relation === '=' || relation === 'in';
    if (isEquality && !values.some((value) => Number.isFinite(Number(value)))) return folded;
    // A number has no case, and `lower` would make text of it.
    return any([
      all([sql`typeof(${column.sql}) = 'text'`, folded]),
      all([sql`typeof(${column.sql}) <> 'text'`, compare(column, relation, values)]),
    ]);
  },

  compareTimes(column, relation, times) {
    const exact = comparison(millisecondsOf(column.sql), relation, times);
    return column.dates ? all([...textRange(column, relation, times), exact]) : exact;
  },

  // Its LIKE ignores case, and only a setting of the whole connection changes that.
  like({ sql: column }, pattern, ignoreCase) {
    const glob = pattern.replace(
      /\\?([^])/g,
      (whole, letter: string) => GLOB[whole] ?? letter.replace(/[*?[]/, '[$&]'),
    );
    return ignoreCase ? sql`${lower(column)} glob ${lower(glob)}` : sql`${column} glob ${glob}`;
  },

  isNull: (column, wanted) => (wanted ? sql`${column} is null` : sql`${column} is not null`),

  sortBy,
  shortlistFor: ([, second]) => (second && !second.descending && !second.filled ? shortlist : undefined),

  describe: (table, schema) =>
    sql`select * from pragma_table_xinfo(${joined(schema === undefined ? [table] : [table, schema])}) where hidden <> 1`,
  declarationIn: ({ name, type, notnull }) => ({
    name: String(name),
    type: String(type).toLowerCase(),
    nullable: !Number(notnull),
  }),
};
