import type { Dialect } from '../dialect.js';
import { all, comparison, quoted, raw, type Sql, sql } from '../fragment.js';
import { lowerFor } from '../text.js';
import { compareTimes } from './times.js';
import { familyOf } from './types.js';
import { compare } from './values.js';

// The usual collations ignore case and accents.
const exactly = (text: unknown): Sql => sql`convert(${text} using utf8mb4) collate utf8mb4_bin`;

/** How MySQL and MariaDB are asked. */
export const mysql: Dialect = {
  quote: '`',
  maxParameters: 65_535,
  returnsDeleted: false,
  noLimit: Number.MAX_SAFE_INTEGER,

  compare,
  compareTimes,

  // In the column's collation, so that it finds all that equality finds.
  compareInAnyCase(column, relation, values) {
    if (familyOf(column) !== 'text') return compare(column, relation, values);
    const lower = lowerFor(values);
    return comparison(lower(column.sql), relation, values.map(lower));
  },

  like({ sql: column }, pattern, ignoreCase) {
    if (ignoreCase) {
      const lower = lowerFor([pattern]);
      return sql`${lower(exactly(column))} like ${lower(exactly(pattern))}`;
    }
    // For an index, which has the column's collation. Every character set has these characters.
    const [prefix] = /^[\da-z @./:-]*/i.exec(pattern)!;
    const exact = sql`${exactly(column)} like ${pattern}`;
    return prefix ? all([sql`${column} like ${`${prefix}%`}`, exact]) : exact;
  },

  isNull: (column, wanted) => (wanted ? sql`${column} is null` : sql`${column} is not null`),

  // A null is the least value, and there is no `nulls last`.
  sortBy(key) {
    if (key.descending) return [sql`${key.sql} desc`];
    return key.filled || !key.declaration().nullable ? [key.sql] : [sql`${key.sql} is null`, key.sql];
  },

  // Unlike `information_schema`, this knows of temporary tables.
  describe: (table, schema) =>
    raw(
      `show columns from ${(schema === undefined ? [table] : [schema, table]).map((part) => quoted(part, '`')).join('.')}`,
    ),
  declarationIn: (row) => ({
    name: String(row.Field),
    type: String(row.Type).toLowerCase(),
    nullable: row.Null !== 'NO',
  }),
};
