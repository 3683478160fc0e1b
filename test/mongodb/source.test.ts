import { checkSource, finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { BSONRegExp, Code, Decimal128, Long, MaxKey, ObjectId, UUID } from 'mongodb';
import { afterAll, describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';
import { ids, openMongo } from './support.js';

describe('set-up', () => {
  const users = openMongo().db.collection('users');

  test.each<[any, any, any, string]>([
    [{}, ['a'], undefined, "the collection must be a Collection of MongoDB's driver"],
    [users, [], undefined, 'an array of one or more names'],
    [users, ['$where'], undefined, 'received "$where"'],
    [users, ['a.$ne'], undefined, 'each field must be a name or a dotted path'],
    [users, ['a..b'], undefined, 'each field must be'],
    [users, ['a'], { filter: {} }, 'one of where, session'],
    [users, ['a'], { session: null }, 'session must be a ClientSession'],
    [users, ['a'], { where: null }, 'where must be a filter'],
    [users, ['a'], { where: { tenant: undefined } }, 'has the key "tenant", which must be a value'],
    [users, ['a'], { where: { $or: [{ tenant: () => 1 }] } }, 'has the key "tenant"'],
  ])('refuses what is bad at once (%#)', (collection, fields, options, message) => {
    expect(() => mongoSource(collection, fields, options)).toThrow(message);
  });

  test.each([
    [{ $ne: null }],
    [/./],
    [new BSONRegExp('.')],
    [new Code('1')],
    [new MaxKey()],
    [new Map()],
    [{ _bsontype: 'ObjectId' }],
  ])('%o is no value', (value) => {
    const table: any = finders(mongoSource(users, ['a']));
    expect(thrownBy(() => table.findByA(value)).code).toBe('INVALID_QUERY');
    expect(thrownBy(() => table.search({ aIn: [value] })).code).toBe('INVALID_QUERY');
  });
});

describe.runIf(process.env.TEST_MONGODB_URL)('on a server', () => {
  const { client, store, close } = openMongo();
  afterAll(close);

  async function load(values: unknown[]): Promise<any> {
    const collection = await store(
      'values',
      values.map((v, _id) => ({ _id, v })),
    );
    return finders(mongoSource(collection, ['_id', 'v']), { writable: true });
  }

  test('passes checkSource, with nulls stored or left out', async () => {
    const sparse = (row: object) =>
      Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
    for (const shape of [(row: object) => row, sparse]) {
      const differences = await checkSource(async (rows) =>
        mongoSource(await store('checked', rows.map(shape)), ['id', 'name', 'age']),
      );
      expect(differences).toEqual([]);
    }
  });

  test('_id is the field id, a path reaches into a document, and documents come back whole', async () => {
    const documents = [{ address: { city: 'Oslo' }, more: 1 }, { address: {} }, { address: null }, {}].map(
      (document) => ({ _id: new ObjectId(), ...document }),
    );
    const users: any = finders(mongoSource(await store('users', documents), ['_id', 'address.city']));
    const [first] = documents;
    expect([await users.findById(first._id), await users.find_by_address_city('Oslo')]).toEqual([
      first,
      first,
    ]);
    expect(await users.search({ idGt: first._id }, { orderBy: 'idDesc' })).toEqual(
      documents.slice(1).reverse(),
    );
    expect(await users.findAll({ orderBy: ['address.city', '_id'] })).toEqual(documents);
    expect([await users.countByAddressCity(null), await users.countByAddressCityNot('Rome')]).toEqual([3, 1]);
    expect('findByMore' in users).toBe(false);
    await expect(users.getById(new ObjectId())).rejects.toThrow('users has no row');
  });

  test("a row is found by a value of BSON's own", async () => {
    const values = [
      new ObjectId(),
      new UUID(),
      Buffer.from('a'),
      Decimal128.fromString('0.1'),
      Long.MAX_VALUE,
    ];
    const table = await load(values);
    for (const { _id, v } of await table.findAll()) {
      expect([await ids(table.findAllByV(v)), await ids(table.findAllByV(values[_id]))]).toEqual([
        [_id],
        [_id],
      ]);
    }
    expect(await table.deleteByVNotIn(values.slice(1))).toBe(1);
  });

  test('text is never an operator, a path or a regex', async () => {
    const texts = ['$v', '$$ROOT', '.*', 'a|b', '\\Qa', '(?i)a', '[a', 'a\0b', 'a\n', '#a', 'a'];
    const table = await load(texts);
    for (const [id, text] of texts.entries()) {
      for (const operator of ['Eq', 'IgnoreCase'])
        expect(await ids(table[`findAllByV${operator}`](text))).toEqual([id]);
      expect(await ids(table.findAllByVBetweenIgnoreCase(text, text))).toEqual([id]);
      expect(await table.countByVContaining(text)).toBe(texts.filter((each) => each.includes(text)).length);
    }
  });

  test('not_like does not delete a text that is too long for a regex', async () => {
    const table = await load([`${'x'.repeat(12_000_000)}ab`]);
    expect([await table.deleteByVNotLike('%a%b'), await table.countByVContaining('ab')]).toEqual([0, 1]);
  });

  test('a bigint past 64 bits is not cut short', async () => {
    const table = await load([1, 2 ** 64, -(2 ** 64)]);
    expect([await table.deleteByV(2n ** 64n + 1n), await table.countByVNot(2n ** 64n + 1n)]).toEqual([0, 3]);
    expect(await ids(table.findAllByVIn([2n ** 64n, 10n ** 400n]))).toEqual([1]);
  });

  test('a list is not equal to its item, which containing finds', async () => {
    const table = await load([['red'], 'red', 'red']);
    expect([(await table.findByV('red'))._id, await ids(table.findAllByV('red', { offset: 1 }))]).toEqual([
      1,
      [2],
    ]);
    expect([await table.deleteByV('red'), await ids(table.findAllByVContaining('red'))]).toEqual([2, [0]]);
  });

  test('a path through a list matches any of its items', async () => {
    const collection = await store('members', [
      { _id: 1, roles: [{ name: 'admin' }, { name: 'user' }] },
      { _id: 2, roles: [{ name: 'user' }] },
    ]);
    const members: any = finders(mongoSource(collection, ['roles.name']));
    expect(await ids(members.findAllByRolesName('admin'))).toEqual([1]);
    expect(await ids(members.findAllByRolesNameNot('admin'))).toEqual([2]);
  });

  test('pages in the order of a field with lists have each row once', async () => {
    const table = await load([[2, null], 1, [], null, [3], 0]);
    const pages = [0, 2, 4].map((offset) => ids(table.findAll({ orderBy: ['v', 'id'], offset, limit: 2 })));
    expect((await Promise.all(pages)).flat()).toEqual(await ids(table.findAll({ orderBy: ['v', 'id'] })));
  });

  test('a query that is made by hand is as safe as a finder', async () => {
    const source = mongoSource(await store('direct', [{ a: 1, hash: 2 }]), ['a']);
    const all = { where: [[]], orderBy: [], limit: undefined, offset: 0 };
    expect([await source.delete!({ ...all, where: [] }), await source.count(all)]).toEqual([0, 1]);
    for (const query of [
      { ...all, where: [[{ field: 'hash', operator: 'null', ignoreCase: false } as const]] },
      { ...all, orderBy: [{ field: 'hash', descending: true }] },
    ])
      await expect(source.rows(query)).rejects.toThrow('direct: a field must be one of a; received "hash"');
  });

  describe('where', () => {
    const NOTES = [1, 2, 3, 4].map((_id) => ({ _id, tenant: _id % 2, title: _id > 2 ? null : 'a' }));

    test('holds for every read, count and delete', async () => {
      const collection = await store('notes', NOTES);
      const where = { $or: [{ tenant: 1 }, { tenant: 7 }] };
      const notes: any = finders(mongoSource(collection, ['_id', 'title'], { where }), { writable: true });
      expect(await ids(notes.findAllByIdOrTitle(4, 'a'))).toEqual([1]);
      for (const limit of [undefined, 2, 3])
        expect(await ids(notes.findAll({ orderBy: ['title', 'id'], limit }))).toEqual([1, 3]);
      expect([await notes.countAll(), await notes.existsById(2), await notes.deleteByIdNotIn([])]).toEqual([
        2,
        false,
        2,
      ]);
      expect(await ids(collection.find().toArray())).toEqual([2, 4]);
    });

    test('is asked at each query if it is a function, and nothing runs without its filter', async () => {
      const collection = await store('notes', NOTES);
      let filter: any = { tenant: 0 };
      const notes: any = finders(mongoSource(collection, ['_id'], { where: () => filter }), {
        writable: true,
      });
      expect(await ids(notes.findAll())).toEqual([2, 4]);
      filter = { _id: 3 };
      expect(await ids(notes.findAllByIdGt(1))).toEqual([3]);
      for (filter of [undefined, { tenant: undefined }, Promise.resolve({ tenant: 0 })])
        await expect(notes.deleteByIdGt(0)).rejects.toThrow('what where returns');
      expect(await collection.countDocuments()).toBe(4);
    });
  });

  test('every query runs in the session', async () => {
    const collection = await store('accounts', [{ _id: 1, a: 1, b: 1 }]);
    await client.withSession(async (session) => {
      session.startTransaction();
      await collection.insertOne({ _id: 2, a: 1, b: null }, { session });
      const inside: any = finders(mongoSource(collection, ['_id', 'a', 'b'], { session }), {
        writable: true,
      });
      expect(await ids(inside.findTop1ByOrderByAB())).toEqual([1]);
      expect([await inside.deleteById(1), await inside.countByBNull()]).toEqual([1, 1]);
      expect([await ids(inside.findAll()), await ids(inside.findAllByOrderByB())]).toEqual([[2], [2]]);
      await session.abortTransaction();
    });
    expect(await ids(collection.find().toArray())).toEqual([1]);
  });
});
