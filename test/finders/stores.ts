// The places where rows can be kept, for the suites that every source must pass.
import { finders, type Query } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { mongoSource } from 'ghost-methods/mongodb';
import { openMongo } from '../mongodb/support.js';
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
