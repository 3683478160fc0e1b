// Database and queue clients, used as their READMEs do.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Queue, Worker } from 'bullmq';
import { eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { Redis } from 'ioredis';
import PQueue from 'p-queue';
import { DataTypes, Sequelize } from 'sequelize';
import { beforeEach } from 'vitest';
import { collect, compare } from './support/compare.js';
import { postgresTable, redisServer } from './support/servers.js';

const connection = await redisServer();
const { url, reset } = postgresTable('people');
beforeEach(async () => void (await reset()));

compare('ioredis', {
  make: () => new Redis(connection),
  cacheable: ['get', 'scanStream'],
  async use(redis) {
    await redis.flushdb();
    redis.defineCommand('first', { numberOfKeys: 1, lua: 'return KEYS[1]' });
    return [
      [await redis.set('a', 'x'), await redis.get('a'), await redis.get('a'), await redis.first('key')],
      await new Promise((resolve) => redis.get('a', (_: unknown, value: string) => resolve(value))),
      await redis.pipeline().set('b', 1).incr('b').exec(),
      await redis.multi().del('b').exec(),
      [await collect(redis.scanStream()), await collect(redis.scanStream())],
      await redis.incr('a').catch((error: Error) => error.name),
    ];
  },
  expected: [
    ['OK', 'x', 'x', 'key'],
    'x',
    [
      [null, 'OK'],
      [null, 2],
    ],
    [[null, 1]],
    [[['a']], [['a']]],
    'ReplyError',
  ],
  close: (redis) => redis.quit(),
});

compare('bullmq', {
  make: () => new Queue(randomUUID(), { connection }),
  cacheable: ['getJob'],
  async use(queue) {
    const { id } = await queue.add('paint', { colour: 'blue' });
    const waiting = await queue.getWaitingCount();
    const worker = new Worker(queue.name, async (job) => job.data.colour, { connection });
    await once(worker, 'completed');
    await worker.close();
    return [waiting, (await queue.getJob(id)).returnvalue, await queue.getJobCounts('completed')];
  },
  expected: [1, 'blue', { completed: 1 }],
  close: (queue) => queue.close(),
});

compare('p-queue', {
  make: () => new PQueue({ concurrency: 1 }),
  cacheable: ['add'],
  async use(queue) {
    const order: string[] = [];
    queue.pause();
    queue.add(() => order.push('low'));
    queue.add(() => order.push('high'), { priority: 1 });
    const { size } = queue;
    queue.concurrency = 2;
    await queue.start().onIdle();
    return [size, order, await queue.add(() => Promise.reject('failed')).catch(String)];
  },
  expected: [2, ['high', 'low'], 'failed'],
});

const connect = () => new Sequelize(url, { logging: false });
const definePerson = (sequelize: any) =>
  sequelize.define('Person', { name: DataTypes.TEXT }, { tableName: 'people', timestamps: false });

compare('a Sequelize connection', {
  make: connect,
  cacheable: ['authenticate'],
  async use(sequelize) {
    await sequelize.authenticate();
    const Person = definePerson(sequelize);
    await sequelize.transaction((transaction: unknown) =>
      Person.create({ id: 3, name: 'Cy' }, { transaction }),
    );
    return [await Person.count(), (await sequelize.query('select 1 as n'))[0]];
  },
  expected: [3, [{ n: 1 }]],
  close: (sequelize) => sequelize.close(),
});

compare('a Sequelize model', {
  make: () => definePerson(connect()),
  cacheable: ['findByPk'],
  async use(Person) {
    const cy = await Person.create({ id: 3, name: 'Cy' });
    await cy.update({ name: 'Cyd' });
    await new Person({ id: 4, name: 'Di' }).save();
    return [
      [cy instanceof Person, (await Person.findByPk(3)).toJSON()],
      (await Person.findAll({ order: ['id'] })).map(({ name }: any) => name),
      await Person.create({ id: 1 }).catch((error: Error) => error.name),
    ];
  },
  expected: [[true, { id: 3, name: 'Cyd' }], ['Ada', 'Bob', 'Cyd', 'Di'], 'SequelizeUniqueConstraintError'],
  close: (Person) => Person.sequelize.close(),
});

const people = pgTable('people', { id: integer(), name: text() });

compare('drizzle-orm', {
  make: () => drizzle(url),
  cacheable: ['select', 'delete', '$count'],
  async use(db) {
    db.delete(people);
    await db.transaction((inner: any) => inner.insert(people).values({ id: 3, name: 'Cy' }));
    return [
      await db.$count(people),
      await db.select().from(people).where(eq(people.id, 1)),
      await db.delete(people).where(eq(people.id, 2)).returning(),
      await db.select().from(people).where(eq(people.id, 3)),
      await db.$count(people),
    ];
  },
  expected: [3, [{ id: 1, name: 'Ada' }], [{ id: 2, name: 'Bob' }], [{ id: 3, name: 'Cy' }], 2],
  close: (db) => db.$client.end(),
});
