// Finders on a collection that is split over two shards, behind mongos.
import { finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { expect, onTestFinished, test } from 'vitest';
import { ids, openMongo, valuesOf } from './support.js';

test.runIf(process.env.TEST_MONGOS_URL)(
  'finders are right across shards, and go to one by the shard key',
  async () => {
    const { client, db, store, explain, close } = openMongo(process.env.TEST_MONGOS_URL);
    onTestFinished(close);
    const admin = client.db('admin');
    const namespace = `${db.databaseName}.orders`;
    const [low, high] = (await admin.command({ listShards: 1 })).shards.map((shard: any) => shard._id);
    await admin.command({ enableSharding: db.databaseName, primaryShard: low });
    await admin.command({ shardCollection: namespace, key: { customer: 1 } });
    await admin.command({ split: namespace, middle: { customer: 10 } });
    await admin.command({ moveChunk: namespace, find: { customer: 10 }, to: high });

    // Neighbours by id or by total are on different shards, and both shards have nulls.
    const rows = Array.from({ length: 400 }, (_, _id) => ({
      _id,
      customer: (_id * 7) % 20,
      ...(_id % 9 && { total: (_id * 13) % 31 }),
    }));
    const fields = ['_id', 'customer', 'total'];
    const orders: any = finders(mongoSource(await store('orders', rows), fields), { writable: true });
    const array: any = finders(rows, { fields, writable: true });

    for (const orderBy of [
      ['total', 'id'],
      ['totalDesc', 'id'],
      ['totalDesc', 'idDesc'],
      ['customer', 'total', 'id'],
    ]) {
      expect(await orders.findAll({ orderBy })).toEqual(array.findAll({ orderBy }));
      for (const offset of [0, 150, 340, 385]) {
        const options = { orderBy, offset, limit: 20 };
        expect(await orders.findPageByIdNot(5, options)).toEqual(array.findPageByIdNot(5, options));
      }
    }
    expect(await orders.countByTotalNullOrTotalGt(20)).toBe(array.countByTotalNullOrTotalGt(20));

    const shardsOf = async (call: () => unknown) => {
      const plans = await explain(call);
      // A find lists its shards, and an aggregation has them as keys.
      const names = valuesOf('shards', plans).flatMap((shards) =>
        Array.isArray(shards) ? shards.map(({ shardName }) => shardName) : Object.keys(shards),
      );
      return new Set(names);
    };
    expect(await shardsOf(() => orders.findAllByTotal(3))).toEqual(new Set([low, high]));
    expect(await shardsOf(() => orders.findByCustomer(3))).toEqual(new Set([low]));
    expect(
      await shardsOf(() => orders.findPageByCustomer(13, { orderBy: ['total', 'id'], limit: 50 })),
    ).toEqual(new Set([high]));

    expect(await orders.deleteByTotalLtOrCustomer(5, 13)).toBe(array.deleteByTotalLtOrCustomer(5, 13));
    expect(await ids(orders.findAll({ orderBy: 'id' }))).toEqual(await ids(rows));
    expect(await shardsOf(() => orders.deleteByCustomer(3))).toEqual(new Set([low]));
  },
);
