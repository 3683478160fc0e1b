// SQLite is in memory, where a finder's own work shows most. For the servers too:
//   SERVERS='postgres mariadb' .ci/with-servers npm run bench sql
import { eq } from 'drizzle-orm';
import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session';
import * as my from 'drizzle-orm/mysql-core';
import * as postgres from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { drizzleSource } from 'ghost-methods/drizzle';
import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { Kysely, MysqlDialect, PostgresDialect, sql, SqliteDialect } from 'kysely';

const { TEST_POSTGRES_URL, TEST_MYSQL_URL } = process.env;

const TABLE = 'users';
const COLUMNS = ['id', 'email', 'age'];
const USERS = Array.from({ length: 5000 }, (_, id) => ({ id, email: `${id}@example.com`, age: id % 90 }));
const { id, email } = USERS[777];

// Each gives Kysely's dialect, and Drizzle with its table, over one driver.
const DATABASES = {
  async SQLite() {
    const { default: Database } = await import('libsql');
    const database = new Database(':memory:');
    // Drizzle's driver for better-sqlite3 would import that package, for which libsql stands here.
    const dialect = new lite.SQLiteSyncDialect();
    const session = new BetterSQLiteSession(database, dialect);
    return {
      dialect: new SqliteDialect({ database }),
      drizzle: new lite.BaseSQLiteDatabase('sync', dialect, session),
      table: lite.sqliteTable(TABLE, { id: lite.integer(), email: lite.text(), age: lite.integer() }),
    };
  },
  ...(TEST_POSTGRES_URL && {
    async PostgreSQL() {
      const [{ Pool }, { drizzle }] = await Promise.all([import('pg'), import('drizzle-orm/node-postgres')]);
      const pool = new Pool({ connectionString: TEST_POSTGRES_URL });
      const columns = { id: postgres.integer(), email: postgres.varchar(), age: postgres.integer() };
      const table = postgres.pgTable(TABLE, columns);
      return { dialect: new PostgresDialect({ pool }), drizzle: drizzle(pool), table };
    },
  }),
  ...(TEST_MYSQL_URL && {
    async MySQL() {
      const [{ createPool }, { drizzle }] = await Promise.all([
        import('mysql2'),
        import('drizzle-orm/mysql2'),
      ]);
      const pool = createPool(TEST_MYSQL_URL);
      const table = my.mysqlTable(TABLE, { id: my.int(), email: my.varchar({ length: 60 }), age: my.int() });
      return { dialect: new MysqlDialect({ pool }), drizzle: drizzle(pool), table };
    },
  }),
};

// What a program would write with each library, given a database or a transaction.
const LIBRARIES = {
  Kysely: ({ kysely }) => ({
    db: kysely,
    source: (db) => kyselySource(db, TABLE, COLUMNS),
    find: (db, key, value) =>
      db.selectFrom(TABLE).select(COLUMNS).where(key, '=', value).limit(1).executeTakeFirst(),
    transaction: (work) => kysely.transaction().execute(work),
  }),
  Drizzle: ({ drizzle, table }) => ({
    db: drizzle,
    source: (db) => drizzleSource(db, table),
    find: async (db, key, value) =>
      (await db.select().from(table).where(eq(table[key], value)).limit(1).execute())[0],
    // A synchronous driver has run the statement by the time the work returns, and refuses to be given a promise.
    transaction:
      drizzle instanceof lite.BaseSQLiteDatabase
        ? (work) => drizzle.transaction((inside) => [work(inside)])[0]
        : (work) => drizzle.transaction(work),
  }),
};

// The query by hand, the same by a finder, and the target. Each gives a function that finds one user.
const QUERIES = {
  'by id': [
    ({ db, find }) =>
      () =>
        find(db, 'id', id),
    ({ db, source }) => {
      const users = finders(source(db));
      return () => users.findById(id);
    },
    1.15,
  ],
  'by a text key': [
    ({ db, find }) =>
      () =>
        find(db, 'email', email),
    ({ db, source }) => {
      const users = finders(source(db));
      return () => users.findByEmail(email);
    },
    1.15,
  ],
  'made for a transaction': [
    ({ transaction, find }) =>
      () =>
        transaction((inside) => find(inside, 'id', id)),
    ({ transaction, source }) =>
      () =>
        transaction((inside) => finders(source(inside)).findById(id)),
  ],
};

const caseOf = (connect, library, prepare) => async () => {
  const { dialect, ...others } = await connect();
  const kysely = new Kysely({ dialect });
  const columns = sql`id integer primary key, email varchar(60) unique, age integer`;
  await sql`create table ${sql.id(TABLE)} (${columns})`.execute(kysely);
  await kysely.insertInto(TABLE).values(USERS).execute();
  const run = prepare(library({ kysely, ...others }));
  // The libraries are slow until the engine has compiled them.
  for (let turn = 0; turn < 5000; turn++) await run();
  async function close() {
    await kysely.schema.dropTable(TABLE).execute();
    await kysely.destroy();
  }
  return { run, expected: USERS[777], close };
};

export const cases = {};
export const rows = [];

for (const [database, connect] of Object.entries(DATABASES)) {
  for (const [name, library] of Object.entries(LIBRARIES)) {
    for (const [query, [byHand, byFinder, target]] of Object.entries(QUERIES)) {
      const [ours, theirs] = [`${name} finder on ${database}, ${query}`, `${name} on ${database}, ${query}`];
      cases[ours] = caseOf(connect, library, byFinder);
      cases[theirs] = caseOf(connect, library, byHand);
      rows.push([ours, theirs, target]);
    }
  }
}

// A finder names each column with its table, since SQLite would read a misspelt bare one as text. Drizzle's own
// conditions do so too, but those of most Kysely programs do not.
const QUALIFIED = COLUMNS.map((column) => `${TABLE}.${column}`);
cases['Kysely on SQLite, by id, with the same SQL'] = caseOf(
  DATABASES.SQLite,
  LIBRARIES.Kysely,
  ({ db }) =>
    () =>
      db.selectFrom(TABLE).select(QUALIFIED).where(QUALIFIED[0], '=', id).limit(1).executeTakeFirst(),
);
rows.push(['Kysely finder on SQLite, by id', 'Kysely on SQLite, by id, with the same SQL', 1.15]);
