// The places where rows can be kept, for the suites that every source must pass.
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { finders, type Query } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { mongoSource } from 'ghost-methods/mongodb';
import { openMongo } from '../mongodb/support.js';
import { CONNECTIONS, type Connection, type Family } from '../sql/connections.js';
import { createTable, DATABASES } from '../support/databases.js';

export interface Store {
  readonly family: 'array' | 'sql' | 'mongodb';
  /** Writable finders over a new table. The column types are PostgreSQL's. */
  load(name: string, types: Record<string, string>, rows: any[]): Promise<any>;
  close(): unknown;
}

const array = (): Store => ({
  family: 'array',
  load: async (_, types, rows) => finders([...rows], { fields: Object.keys(types), writable: true }),
  close() {},
});

const byKysely = (db: Parameters<typeof createTable>[0]): Store => ({
  family: 'sql',
  async load(name, types, rows) {
    await createTable(db, name, types, rows);
    return finders(kyselySource(db, name, Object.keys(types)), { writable: true });
  },
  close: () => db.destroy(),
});

function mongodb(): Store {
  const { store, close } = openMongo();
  return {
    family: 'mongodb',
    async load(name, types, rows) {
      const source = mongoSource(await store(name, rows), Object.keys(types));
      // The suites compare whole rows, and theirs have no `_id`.
      const withoutIds = async (query: Query) => (await source.rows(query)).map(({ _id, ...row }) => row);
      return finders({ ...source, rows: withoutIds }, { writable: true });
    },
    close,
  };
}

export const STORES = Object.entries<() => Store>({
  'an array': array,
  ...Object.fromEntries(DATABASES.map(([title, open]) => [title, () => byKysely(open())])),
  ...(process.env.TEST_MONGODB_URL && { MongoDB: mongodb }),
});

// For each of the suites' types: what the database calls it, and how Drizzle declares it.
const COLUMNS: Record<Family, Record<string, [type: string, declare: () => unknown]>> = {
  sqlite: {
    integer: ['integer', lite.integer],
    smallint: ['integer', lite.integer],
    real: ['real', lite.real],
    'double precision': ['real', lite.real],
    text: ['text', lite.text],
    boolean: ['integer', () => lite.integer({ mode: 'boolean' })],
    timestamptz: ['integer', () => lite.integer({ mode: 'timestamp' })],
  },
  postgres: {
    integer: ['integer', pg.integer],
    smallint: ['smallint', pg.smallint],
    real: ['real', pg.real],
    'double precision': ['double precision', pg.doublePrecision],
    text: ['text', pg.text],
    boolean: ['boolean', pg.boolean],
    timestamptz: ['timestamptz', () => pg.timestamp({ withTimezone: true })],
  },
  mysql: {
    integer: ['int', my.int],
    smallint: ['smallint', my.smallint],
    real: ['float', my.float],
    'double precision': ['double', my.double],
    // Equality follows the collation. These heed case and trailing spaces, the first on MariaDB and the second on MySQL.
    text: ['text collate /*M! utf8mb4_nopad_bin */ /*!80000 utf8mb4_0900_bin */', my.text],
    boolean: ['boolean', my.boolean],
    timestamptz: ['datetime(3)', my.datetime],
  },
};

const through = (builder: string, family: Family, db: Connection): Store => ({
  family: 'sql',
  async load(name, types, rows) {
    const columns = (make: (column: [string, () => unknown]) => any) =>
      Object.fromEntries(Object.entries(types).map(([key, type]) => [key, make(COLUMNS[family][type])]));
    const [stored, declared] = [columns(([type]) => type), () => columns(([, declare]) => declare())];
    // Each builder writes its own rows, as each has its own zone for a time.
    await db.create(name, stored, builder === 'Kysely' ? rows : []);
    if (builder === 'Drizzle') await db.drizzle().insert(db.table(name, declared())).values(rows);
    return finders(db.source(builder, name, declared()), { writable: true });
  },
  close: db.close,
});

/** Those, with MySQL and with Drizzle, for the suites that keep to the usual types. */
export const EVERY_STORE = [
  ...STORES,
  ...CONNECTIONS.flatMap(([title, family, connect]) =>
    (family === 'mysql' ? ['Kysely', 'Drizzle'] : ['Drizzle']).map((builder): [string, () => Store] => [
      `${title} through ${builder}`,
      () => through(builder, family, connect()),
    ]),
  ),
];
