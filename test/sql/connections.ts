// Each database, with Kysely and Drizzle over one driver. A server's tables may be dropped by the tests.
import { PGlite } from '@electric-sql/pglite';
import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as overMysql } from 'drizzle-orm/mysql2';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import * as postgres from 'drizzle-orm/pg-core';
import { drizzle as overPglite } from 'drizzle-orm/pglite';
import * as lite from 'drizzle-orm/sqlite-core';
import { drizzleSource } from 'ghost-methods/drizzle';
import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import {
  CompiledQuery,
  type Dialect,
  Kysely,
  MysqlDialect,
  SqliteDialect,
  PostgresDialect,
  sql,
} from 'kysely';
import Database from 'libsql';
import pg from 'pg';
import { mysqlPool, pgliteDialect } from '../support/databases.js';

export type Family = 'sqlite' | 'postgres' | 'mysql';
type Driver = (options?: object) => [Dialect, drizzle: (config: any) => any];

const { TEST_POSTGRES_URL, TEST_MYSQL_URL } = process.env;

// Drizzle's driver for better-sqlite3 would import that package, for which libsql stands here.
const libsql: Driver = () => {
  const database: any = new Database(':memory:');
  // It takes a lone object, such as a Buffer, for named parameters, so they go in a list.
  const prepare = (text: string) => {
    const statement = database.prepare(text);
    const [all, run] = [statement.all.bind(statement), statement.run.bind(statement)];
    return Object.assign(statement, {
      all: (...values: unknown[]) => all(values),
      run: (...values: unknown[]) => run(values),
    });
  };
  const client: any = { prepare, transaction: database.transaction.bind(database) };
  const drizzle = ({ casing, logger }: any) => {
    const dialect = new lite.SQLiteSyncDialect({ casing });
    const session = new BetterSQLiteSession(client, dialect, undefined, { logger });
    return new lite.BaseSQLiteDatabase('sync', dialect, session, undefined);
  };
  return [new SqliteDialect({ database }), drizzle];
};

const pglite: Driver = () => {
  const embedded = new PGlite();
  return [pgliteDialect(embedded), (config) => overPglite(embedded, config)];
};

const nodePostgres: Driver = (options) => {
  const pool = new pg.Pool({ connectionString: TEST_POSTGRES_URL, ...options });
  return [new PostgresDialect({ pool }), (config) => overPg(pool, config)];
};

const mysql2: Driver = (options) => {
  const pool = mysqlPool({ supportBigNumbers: true, ...options });
  return [new MysqlDialect({ pool }), (config) => overMysql(pool, config)];
};

const TABLES: Record<Family, (name: string, columns: any) => any> = {
  sqlite: lite.sqliteTable,
  postgres: postgres.pgTable,
  mysql: my.mysqlTable,
};

// The types that all three databases take.
const COLUMNS: Record<Family, Record<string, () => unknown>> = {
  sqlite: { integer: lite.integer, 'double precision': lite.real, 'varchar(60)': lite.text },
  postgres: {
    integer: postgres.integer,
    'double precision': postgres.doublePrecision,
    'varchar(60)': postgres.varchar,
  },
  mysql: { integer: my.int, 'double precision': my.double, 'varchar(60)': () => my.varchar({ length: 60 }) },
};

function connect(family: Family, driver: Driver, options?: object) {
  const [dialect, drizzleWith] = driver(options);
  const statements: { sql: string; parameters: readonly unknown[] }[] = [];
  const kysely = new Kysely<any>({ dialect, log: ({ query }) => void statements.push(query) });
  const logger = {
    logQuery: (text: string, parameters: unknown[]) => statements.push({ sql: text, parameters }),
  };
  const drizzle = (config?: object) => drizzleWith({ logger, ...config });

  const run = async (text: string, parameters: readonly unknown[] = []) =>
    (await kysely.executeQuery<any>(CompiledQuery.raw(text, [...parameters]))).rows;

  /** Makes a table afresh. A row's values are parameters, or Kysely's SQL. */
  async function create(name: string, types: Record<string, string>, rows: readonly any[] = []) {
    const columns = Object.entries(types).map(([column, type]) => sql`${sql.id(column)} ${sql.raw(type)}`);
    await sql`drop table if exists ${sql.id(name)}`.execute(kysely);
    await sql`create table ${sql.id(name)} (${sql.join(columns)})`.execute(kysely);
    const tuples = rows.map((row) => sql`(${sql.join(Object.keys(types).map((key) => row[key] ?? null))})`);
    if (rows.length) await sql`insert into ${sql.id(name)} values ${sql.join(tuples)}`.execute(kysely);
  }

  /** A table's source. A column is given as one of the shared types, or as Drizzle's. */
  function source(builder: string, name: string, columns: Record<string, unknown>): any {
    if (builder === 'Kysely') return kyselySource(kysely, name, Object.keys(columns));
    const entries = Object.entries(columns).map(([key, type]) => [
      key,
      typeof type === 'string' ? COLUMNS[family][type]() : type,
    ]);
    return drizzleSource(drizzle(), TABLES[family](name, Object.fromEntries(entries)));
  }

  /** Writable finders, through Kysely, over a new table whose column `v` holds these literals of SQL. */
  async function column(name: string, type: string, literals: string[], options?: object): Promise<any> {
    await create(
      name,
      { id: 'integer', v: type },
      literals.map((literal, id) => ({ id, v: sql.raw(literal) })),
    );
    return finders(kyselySource(kysely, name, ['id', 'v'], options), { writable: true });
  }

  const table = TABLES[family];
  return { kysely, drizzle, table, column, statements, run, create, source, close: () => kysely.destroy() };
}

export type Connection = ReturnType<typeof connect>;

const entry = (title: string, family: Family, driver: Driver) =>
  [title, family, (options?: object) => connect(family, driver, options)] as const;

/** The databases to test: a title, the dialect, and a function that connects with the driver's options. */
export const CONNECTIONS = [
  entry('SQLite', 'sqlite', libsql),
  entry('PGlite', 'postgres', pglite),
  ...(TEST_POSTGRES_URL ? [entry('PostgreSQL', 'postgres', nodePostgres)] : []),
  ...(TEST_MYSQL_URL ? [entry('MySQL', 'mysql', mysql2)] : []),
];

export const BUILDERS = ['Kysely', 'Drizzle'];

/** Puts this process in a time zone, and gives a function that undoes it. */
export function enterZone(zone: string) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  if (new Intl.DateTimeFormat().resolvedOptions().timeZone !== zone) throw new Error(`Not in ${zone}`);
  return () => void (before === undefined ? delete process.env.TZ : (process.env.TZ = before));
}

export const ids = async (found: any): Promise<number[]> => (await found).map((row: any) => row.id);
