import { PGlite } from '@electric-sql/pglite';
import { Kysely, type KyselyConfig, MysqlDialect, PostgresDialect, sql, SqliteDialect } from 'kysely';
import Database from 'libsql';
import { createPool } from 'mysql2';
import pg from 'pg';

type Open = (config?: Partial<KyselyConfig>) => Kysely<any>;

export const sqlite: Open = (config) =>
  new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:') as any }), ...config });

/** Kysely's way to a PGlite. */
export function pgliteDialect(embedded: PGlite) {
  const client = {
    // Kysely reads the number of changed rows as `pg` reports it.
    async query(text: string, values: unknown[]) {
      const { rows, affectedRows } = await embedded.query(text, [...values]);
      return { rows, rowCount: affectedRows, command: text.split(' ', 1)[0].toUpperCase() };
    },
    release() {},
  };
  const pool = { connect: async () => client, end: () => embedded.close() };
  return new PostgresDialect({ pool: pool as any });
}

const pglite: Open = (config) => new Kysely({ dialect: pgliteDialect(new PGlite()), ...config });

const server: Open = (config) =>
  new Kysely({
    dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: process.env.TEST_POSTGRES_URL }) }),
    ...config,
  });

/** The databases to test. TEST_POSTGRES_URL adds a server, whose tables the tests may drop. */
export const DATABASES = Object.entries({
  SQLite: sqlite,
  PGlite: pglite,
  ...(process.env.TEST_POSTGRES_URL && { 'PostgreSQL by pg': server }),
});

/** A pool for the server at TEST_MYSQL_URL. It is patient, since a PGlite that is starting holds up the thread. */
export const mysqlPool = (options?: object): any =>
  createPool({ uri: process.env.TEST_MYSQL_URL, connectTimeout: 120_000, ...options });

const mysql: Open = (config) =>
  new Kysely({
    dialect: new MysqlDialect({ pool: mysqlPool() }),
    ...config,
  });

/** Those, and the server at TEST_MYSQL_URL, whose types and collations are not PostgreSQL's. */
export const DATABASES_WITH_MYSQL = [
  ...DATABASES,
  ...Object.entries<Open>(process.env.TEST_MYSQL_URL ? { MySQL: mysql } : {}),
];

/** Makes a table afresh. The column types are PostgreSQL's, which SQLite accepts too. */
export async function createTable(db: Kysely<any>, name: string, types: Record<string, string>, rows: any[]) {
  const isSqlite = sql`${sql.id('a')} ${1}`.compile(db).sql === '"a" ?';
  const stored = (value: unknown) => {
    if (isSqlite && value instanceof Date) return value.toISOString();
    return isSqlite && typeof value === 'boolean' ? Number(value) : (value ?? null);
  };
  const columns = Object.entries(types).map(([column, type]) => sql`${sql.id(column)} ${sql.raw(type)}`);
  await sql`drop table if exists ${sql.id(name)}`.execute(db);
  await sql`create table ${sql.id(name)} (${sql.join(columns)})`.execute(db);
  const tuples = rows.map(
    (row) => sql`(${sql.join(Object.keys(types).map((column) => stored(row[column])))})`,
  );
  if (rows.length) await sql`insert into ${sql.id(name)} values ${sql.join(tuples)}`.execute(db);
}
