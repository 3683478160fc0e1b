// A Prisma query is a lazy promise under another tag. Other libraries' queries are builders, and are left alone.
import { AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { around, dynamic } from 'ghost-methods';
import { depth, memoize, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import knex from 'knex';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { WRAPPERS } from './support/compare.js';
import { Prisma, prismaClient } from './support/prisma.js';

const ADA = { id: 1, name: 'Ada' };
const BOB = { id: 2, name: 'Bob' };
const NOBODY = { where: { id: 9 } };

describe.each<[string, (prisma: any) => any]>([
  ["a model's methods, copied", (prisma) => ({ ...prisma.user })],
  ['a model', (prisma) => prisma.user],
  [
    'a model with a query extension',
    (prisma) => prisma.$extends({ query: { $allOperations: ({ query, args }: any) => query(args) } }).user,
  ],
])('on %s', (_, modelOf) => {
  async function under(...handlers: any[]) {
    const prisma = await prismaClient();
    const rules = handlers.map((handler) => around(/./, handler));
    return { prisma, users: dynamic(modelOf(prisma), rules) };
  }
  async function traced() {
    const ends: unknown[] = [];
    const record = trace(
      ({ type, result, error }: any) => type !== 'call' && ends.push([type, error?.code ?? result]),
    );
    return { ends, ...(await under(record)) };
  }

  test('trace reports the rows, or the error', async () => {
    const { ends, users } = await traced();
    await users.findMany();
    await expect(users.findUniqueOrThrow(NOBODY)).rejects.toMatchObject({ code: 'P2025' });
    expect(ends).toEqual([
      ['return', [ADA, BOB]],
      ['throw', 'P2025'],
    ]);
  });

  test('trace reports a query that runs in a transaction', async () => {
    const { ends, prisma, users } = await traced();
    await prisma.$transaction([users.count()]);
    await expect(prisma.$transaction([users.delete(NOBODY)])).rejects.toMatchObject({ code: 'P2025' });
    expect(ends).toEqual([
      ['return', 2],
      ['throw', 'P2025'],
    ]);
  });

  test('rescue recovers, but lets a transaction fail as a whole', async () => {
    const { prisma, users } = await under(
      rescue(() => null, { only: [Prisma.PrismaClientKnownRequestError] }),
    );
    expect(await users.delete(NOBODY)).toBe(null);
    const both = prisma.$transaction([users.delete({ where: { id: 2 } }), users.delete(NOBODY)]);
    await expect(both).rejects.toMatchObject({ code: 'P2025' });
    expect(await prisma.user.count()).toBe(2);
  });

  test('memoize keeps rows and not a rejection, and a transaction runs the query anew', async () => {
    const { prisma, users } = await under(memoize());
    await expect(users.findUniqueOrThrow(NOBODY)).rejects.toThrow();
    const before = await users.count();
    await prisma.user.create({ data: { id: 9, name: 'Cy' } });
    expect([before, await users.count(), (await users.findUniqueOrThrow(NOBODY)).name]).toEqual([2, 2, 'Cy']);
    expect(await prisma.$transaction([users.count()])).toEqual([3]);
  });

  test.each(WRAPPERS)(
    'under %s a query stays lazy, and keeps its relations and its transaction',
    async (_, make) => {
      const { prisma, users } = await under(make());
      users.deleteMany();
      await sleep(20);
      expect(await users.findUnique({ where: { id: 1 } }).posts()).toMatchObject([{ title: 'Notes' }]);
      const failing = prisma.$transaction([users.deleteMany(), users.delete(NOBODY)]);
      await expect(failing).rejects.toMatchObject({ code: 'P2025' });
      expect(await prisma.$transaction([users.delete({ where: { id: 2 } }), users.count()])).toEqual([
        BOB,
        1,
      ]);
    },
  );
});

test('trackDepth and refine last until a query settles', async () => {
  const prisma = await prismaClient();
  const flag = { isOn: () => false };
  let look!: () => unknown;
  function count() {
    look = AsyncResource.bind(() => [depth(), flag.isOn()]);
    return prisma.user.count();
  }
  const users = dynamic({ count }, [around('count', trackDepth)]);
  const counted = refine(flag, [around('isOn', () => true)], () => users.count()).then((found) => found);
  expect([look(), await counted, look()]).toEqual([[1, true], 2, [0, false]]);
});

describe.each<[string, () => unknown]>([
  ['knex', () => knex({ client: 'pg' })('users')],
  [
    'Drizzle',
    () =>
      drizzle(async () => ({ rows: [] }))
        .select()
        .from(sqliteTable('users', { id: integer() })),
  ],
  [
    'Mongoose',
    () =>
      new mongoose.Mongoose()
        .model('User', new mongoose.Schema({}, { autoCreate: false, autoIndex: false }))
        .find(),
  ],
])('a query builder of %s', (_, build) => {
  test.each(WRAPPERS)('is the same object under %s, and is not cached', (_, make) => {
    const built: unknown[] = [];
    const users = dynamic({ all: () => built[built.push(build()) - 1] }, [around('all', make())]);
    expect([users.all() === built[0], users.all() === built[1], built.length]).toEqual([true, true, 2]);
  });
});
