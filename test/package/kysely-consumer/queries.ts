// Compiled as in a project made by `tsc --init`, and then run, with each version of Kysely.
import { PGlite } from '@electric-sql/pglite';
import { finders } from 'ghost-methods/finders';
import { columnsOf, kyselySource } from 'ghost-methods/kysely';
import {
  CamelCasePlugin,
  type Dialect,
  Kysely,
  PostgresDialect,
  type PostgresPool,
  sql,
  SqliteDialect,
} from 'kysely';
import Database from 'libsql';

export interface Tables {
  homes: { id: number; tenantId: number; addressLine1: string | null; size: number };
}

export function postgres(): Dialect {
  const embedded = new PGlite();
  const client = {
    async query(text: string, values: unknown[]) {
      const { rows, affectedRows } = await embedded.query(text, [...values]);
      return { rows, rowCount: affectedRows, command: text.split(' ', 1)[0]?.toUpperCase() };
    },
    release() {},
  };
  const pool = { connect: async () => client, end: () => embedded.close(), options: {} };
  return new PostgresDialect({ pool: pool as unknown as PostgresPool });
}

export async function open(dialect: Dialect = new SqliteDialect({ database: new Database(':memory:') })) {
  const db = new Kysely<Tables>({ dialect, plugins: [new CamelCasePlugin()] });
  await sql`create table homes (id integer, tenant_id integer, address_line_1 text, size real)`.execute(db);
  await sql`insert into homes values (1, 1, 'a', 0.5), (2, 1, null, 2), (3, 1, 'b', 3), (4, 2, 'c', 0.5)`.execute(
    db,
  );
  return db;
}

for (const db of [await open(), await open(postgres())]) {
  const columns = await columnsOf(db, 'homes');
  const answers = await db.transaction().execute(async (inside) => {
    const source = kyselySource(inside, 'homes', columns, { where: (eb) => eb('tenantId', '=', 1) });
    const homes = finders(source, { writable: true });
    const page = await homes.search({}, { orderBy: 'addressLine1Desc', limit: 5, offset: 1 });
    return [
      page.map(({ addressLine1 }) => addressLine1),
      await homes.countBySizeIn([0.5, 1.5, 2]),
      await homes.countByAddressLine1StartingWithIgnoreCase('B'),
      await homes.deleteBySize(0.5),
    ];
  });
  console.log(JSON.stringify(answers));
  await db.destroy();
}
