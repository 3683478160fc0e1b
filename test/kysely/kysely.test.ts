import { finders } from 'ghost-methods/finders';
import { columnsOf, kyselySource } from 'ghost-methods/kysely';
import { CamelCasePlugin, DummyDriver, Kysely, MssqlDialect, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTable, DATABASES_WITH_MYSQL, sqlite } from '../support/databases.js';

describe.each(DATABASES_WITH_MYSQL)('%s', (title, open) => {
  const log: any[] = [];
  const db = open({ log: ({ query }) => void log.push(query) });
  const isSqlite = title === 'SQLite';
  const isMysql = title === 'MySQL';
  const isPostgres = !isSqlite && !isMysql;
  const schema = isMysql
    ? new URL(process.env.TEST_MYSQL_URL!).pathname.slice(1)
    : isSqlite
      ? 'main'
      : 'public';
  const types = { id: 'integer', first_name: 'text', 'a.b "c"': 'text', password: 'text' };
  beforeAll(() =>
    createTable(db, 'shop_users', types, [{ id: 1, first_name: 'Ann', 'a.b "c"': 'x', password: 'p' }]),
  );
  afterAll(() => db.destroy());

  test('only the listed columns are named or returned', async () => {
    const users: any = finders(kyselySource(db, 'shop_users', ['id', 'a.b "c"']));
    expect(await users.find_by_a_b_c('x')).toEqual({ id: 1, 'a.b "c"': 'x' });
    expect('find_by_password' in users).toBe(false);
    expect(() => users.find_by_idd).toThrow(
      'shop_users has no method "find_by_idd". Did you mean "find_by_id"?',
    );
    const query = { where: [], orderBy: [{ field: 'password', descending: false }], limit: 1, offset: 0 };
    await expect(kyselySource(db, 'shop_users', ['id']).rows(query)).rejects.toThrow('must be one of id');
  });

  test.skipIf(isMysql)('values are parameters, and the database does the work in one statement', async () => {
    const users: any = finders(kyselySource(db, 'shop_users', ['id', 'first_name']));
    log.length = 0;
    await users.search(
      {
        first_name: 'EVIL1',
        first_name_like: 'EVIL2',
        first_name_in_ignore_case: ['EVIL3'],
        id_gt: 77.5,
        id_lt: 77e7,
      },
      { orderBy: 'id_desc', limit: 771, offset: 772 },
    );
    await users.count_by_id(1);
    expect(log).toHaveLength(2);
    expect(log[0].sql).not.toMatch(/EVIL|77/);
    expect(log[0].sql).toMatch(/where .* order by .* limit .* offset/);
    expect(log[0].parameters).toHaveLength(7);
    expect(log[1].sql).toContain('count(*)');
  });

  test('a column that the table lacks is an error', async () => {
    const users: any = finders(kyselySource(db, 'shop_users', ['nope']));
    await expect(users.count_by_nope('nope')).rejects.toThrow(/nope/);
  });

  test('a NUL in a pattern is refused', async () => {
    const users: any = finders(kyselySource(db, 'shop_users', ['first_name']));
    await expect(users.count_by_first_name_starting_with('Ann\0x')).rejects.toThrow('free of NUL');
  });

  test('columnsOf follows schemas and plugins', async () => {
    expect(await columnsOf(db, 'shop_users')).toEqual(Object.keys(types));
    expect(await columnsOf(db.withSchema(schema), 'shop_users')).toEqual(Object.keys(types));
    const qualified: any = finders(
      kyselySource(db, `${schema}.shop_users`, await columnsOf(db, `${schema}.shop_users`)),
    );
    expect(await qualified.count_by_id(1)).toBe(1);
    await expect(columnsOf(db, 'nope')).rejects.toThrow('the database has no table "nope"');

    const camel = db.withPlugin(new CamelCasePlugin());
    expect(await columnsOf(camel, 'shopUsers')).toEqual(['id', 'firstName', 'a.b "c"', 'password']);
    const users: any = finders(kyselySource(camel, 'shopUsers', ['firstName']));
    expect(await users.find_by_first_name('Ann')).toEqual({ firstName: 'Ann' });
  });

  test("the errors for a caller's bad values have a code", async () => {
    const source = kyselySource(db, 'shop_users', ['id', 'first_name']);
    const users: any = finders(source);
    const refused = { code: 'INVALID_QUERY' };
    await expect(users.countByFirstNameLike('\0')).rejects.toMatchObject(refused);
    await expect(users.countByIdIn(Array(40_000).fill(1))).rejects.toMatchObject({
      ...refused,
      name: 'RangeError',
    });
    const orderBy = [{ field: 'password', descending: true }];
    await expect(source.rows({ where: [[]], orderBy, limit: 1, offset: 0 })).rejects.toMatchObject(refused);
  });

  test('columnsOf serves for the names that CamelCasePlugin reads but cannot write', async () => {
    const stored = { id: 'integer', address_line_1: 'text', address_line2: 'text', zipCode: 'text' };
    await createTable(db, 'home_addresses', stored, [
      { id: 1, address_line_1: 'a', address_line2: 'b', zipCode: 'c' },
      { id: 2 },
    ]);
    const camel = db.withPlugin(new CamelCasePlugin());
    const columns = await columnsOf(camel, 'homeAddresses');
    expect(columns).toEqual(['id', 'addressLine1', 'addressLine2', 'zipCode']);
    await camel.transaction().execute(async (inside) => {
      const homes: any = finders(kyselySource(inside, 'homeAddresses', columns.slice(1)), {
        writable: true,
      });
      const row = { addressLine1: 'a', addressLine2: 'b', zipCode: 'c' };
      expect(await homes.findByAddressLine1AndZipCode('a', 'c')).toEqual(row);
      expect(await homes.findFirstByOrderByAddressLine1DescAddressLine2()).toEqual(row);
      expect(await homes.deleteByAddressLine1Null()).toBe(1);
    });
  });

  test("a table's own schema wins over withSchema", async () => {
    if (isSqlite) await sql`attach ':memory:' as other`.execute(db);
    else await sql`create schema if not exists other`.execute(db);
    await sql`drop table if exists other.shop_users`.execute(db);
    await sql`create table other.shop_users as select 7 as id`.execute(db);
    for (const [given, table] of [
      [schema, 'other.shop_users'],
      ['other', 'shop_users'],
    ]) {
      const within = db.withSchema(given);
      const users: any = finders(kyselySource(within, table, await columnsOf(within, table)), {
        writable: true,
      });
      expect(await users.findTop3ByIdGtOrderByIdDesc(0)).toEqual([{ id: 7 }]);
      expect([await users.countById(7), await users.deleteById(1)]).toEqual([1, 0]);
    }
    await sql`drop table other.shop_users`.execute(db);
  });

  test.runIf(isPostgres)('a text operator sees an array column as its text', async () => {
    await createTable(db, 'posts', { tags: 'text[]' }, [{ tags: ['bored', 'blue'] }]);
    const posts: any = finders(kyselySource(db, 'posts', ['tags']));
    expect([await posts.countByTagsContaining('red'), await posts.countByTagsLike('{bored,blue}')]).toEqual([
      1, 1,
    ]);
  });

  test.runIf(title === 'PostgreSQL by pg')(
    'a citext column ignores case, but not under a text operator',
    async () => {
      await sql`create extension if not exists citext`.execute(db);
      await createTable(db, 'logins', { name: 'citext' }, [{ name: 'Ann' }]);
      const logins: any = finders(kyselySource(db, 'logins', ['name']));
      const names = ['countByName', 'countByNameContaining', 'countByNameContainingIgnoreCase'];
      expect(await Promise.all(names.map((name) => logins[name]('ann')))).toEqual([1, 0, 1]);
    },
  );

  test('bytes are values', async () => {
    const hashes = [Buffer.from([0, 255]), Buffer.from([0, 254])];
    await createTable(
      db,
      'uploads',
      { id: 'integer', hash: isPostgres ? 'bytea' : 'blob' },
      hashes.map((hash, id) => ({ id, hash })),
    );
    const uploads: any = finders(kyselySource(db, 'uploads', ['id', 'hash']));
    expect((await uploads.findByHash(hashes[1])).id).toBe(1);
    expect(await uploads.countByHashIn([new Uint8Array([0, 255]), Buffer.from('')])).toBe(1);
    expect(() => uploads.findByHash(new Map())).toThrow(TypeError);
  });

  test('runs inside a transaction', async () => {
    const count = await db.transaction().execute(async (inside) => {
      await inside.insertInto('shop_users').values({ id: 2 }).execute();
      return (finders(kyselySource(inside, 'shop_users', ['id'])) as any).count_by_id(2);
    });
    expect(count).toBe(1);
  });

  test.runIf(isSqlite)("compares dates in SQLite's own format by time", async () => {
    await createTable(db, 'events', { at: 'text' }, [{ at: '2024-01-01 18:00:00' }]);
    const events: any = finders(kyselySource(db, 'events', ['at']));
    expect(await events.count_by_at_after(new Date('2024-01-01T12:00:00Z'))).toBe(1);
    expect(await events.count_by_at(new Date('2024-01-01T18:00:00Z'))).toBe(1);
  });

  test.runIf(isPostgres)('text operators work on a UUID', async () => {
    await createTable(db, 'tokens', { id: 'uuid' }, []);
    await sql`insert into tokens values ('abcdef00-0000-0000-0000-000000000000')`.execute(db);
    const tokens: any = finders(kyselySource(db, 'tokens', ['id']));
    expect(await tokens.count_by_id_starting_with_ignore_case('ABC')).toBe(1);
  });
});

test('bad set-up is refused at once', async () => {
  const db = sqlite();
  const dialect = new MssqlDialect({} as any);
  dialect.createDriver = () => new DummyDriver();
  expect(() => kyselySource(new Kysely<any>({ dialect }), 't', ['a'])).toThrow(
    'only SQLite, PostgreSQL and MySQL',
  );
  expect(() => kyselySource({} as any, 't', ['a'])).toThrow('must be a Kysely instance');
  expect(() => kyselySource(db, '', ['a'])).toThrow('the table must be a name');
  expect(() => kyselySource(db, 't', [])).toThrow('one or more names');
  expect(() => kyselySource(db, 't', Promise.resolve(['a']) as any)).toThrow(
    'received an instance of Promise',
  );
  await expect(columnsOf(db, 1 as any)).rejects.toThrow('the table must be a name');
});
