// `deep` on a whole Prisma client, which is a Proxy, as each of its models is.
import { around, deep, hide, suffix } from 'ghost-methods';
import { memoize } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { compareDeep, passOn, refuse } from './support/compare.js';
import { prismaClient } from './support/prisma.js';

const ADA = { id: 1, name: 'Ada' };
const BOB = { id: 2, name: 'Bob' };

describe.each<[string, () => Promise<any>]>([
  ['a client', prismaClient],
  ['an extended client', async () => (await prismaClient()).$extends({})],
])('on %s', (_, make) => {
  compareDeep('queries, relations and pagination', {
    make,
    use: async (db) => [
      await db.user.findMany({ select: { name: true }, cursor: { id: 1 }, skip: 1, take: 1 }),
      await db.user.findUnique({ where: { id: 1 } }).posts({ select: { title: true } }),
      await db.$queryRaw`select name from User where id = ${2}`,
      // A field is an object that Prisma knows by its class.
      await db.post.count({ where: { id: { equals: db.post.fields.authorId } } }),
    ],
    expected: [[{ name: 'Bob' }], [{ title: 'Notes' }], [{ name: 'Bob' }], 1],
    paths: ['user.findMany', 'user.findUnique', '$queryRaw', 'post.count'],
  });

  compareDeep('a batch, which fails as a whole', {
    make,
    use: async (db) => [
      await db
        .$transaction([db.user.deleteMany(), db.post.delete({ where: { id: 9 } })])
        .catch((error: any) => error.code),
      await db.$transaction([db.post.deleteMany(), db.user.count()]),
    ],
    expected: ['P2025', [{ count: 1 }, 2]],
    paths: [
      'user.deleteMany',
      'post.delete',
      '$transaction',
      'post.deleteMany',
      'user.count',
      '$transaction',
    ],
  });

  compareDeep('an interactive transaction, whose tx is not wrapped', {
    make,
    use: (db) => db.$transaction(async (tx: any) => [await tx.post.deleteMany(), await tx.user.findMany()]),
    expected: [{ count: 1 }, [ADA, BOB]],
    paths: ['$transaction'],
  });

  test('a placeholder guards each model, and hide takes one method away', async () => {
    const db: any = deep(await make(), [
      around('{model}.deleteMany', refuse),
      hide('user.updateMany'),
      suffix('Again', passOn),
    ]);
    expect(() => db.user.deleteMany()).toThrow('Refused');
    expect(() => db.post.deleteManyAgain()).toThrow('Refused');
    expect([db.user.updateMany, 'updateMany' in db.user]).toEqual([undefined, false]);
    expect(await db.post.updateMany({ data: { title: 'New' } })).toEqual({ count: 1 });
    expect(await db.user.findManyAgain()).toEqual([ADA, BOB]);
  });

  test('a rule on $transaction carries a guard into tx, and the refusal rolls it back', async () => {
    const guarded = (client: object): any =>
      deep(client, [
        around('deleteMany', refuse),
        around('$transaction', ({ next }, work, ...rest) =>
          next(typeof work === 'function' ? (tx: object) => work(guarded(tx)) : work, ...rest),
        ),
      ]);
    const db = guarded(await make());
    const work = db.$transaction(async (tx: any) => {
      await tx.user.create({ data: { id: 3, name: 'Cy' } });
      await tx.user.deleteMany();
    });
    await expect(work).rejects.toThrow('Refused');
    expect(await db.$transaction([db.user.findMany()])).toEqual([[ADA, BOB]]);
  });

  test('memoize keeps the models apart', async () => {
    const client = await make();
    const db: any = deep(client, [around('count', memoize())]);
    expect([await db.user.count(), await db.post.count()]).toEqual([2, 1]);
    await client.user.deleteMany();
    expect([await db.user.count(), await db.post.count()]).toEqual([2, 1]);
  });
});

test('a name guards each way to a model, and a path only its own', async () => {
  const prisma = await prismaClient();
  const byName: any = deep(prisma, [around('deleteMany', refuse)]);
  for (const model of [byName.user, byName.User, byName.$parent.user]) {
    expect(() => model.deleteMany()).toThrow('Refused');
  }
  const byPath: any = deep(prisma, [around('user.deleteMany', refuse)]);
  expect(await byPath.User.deleteMany({ where: { id: 1 } })).toEqual({ count: 1 });
  expect(await byPath.$parent.user.deleteMany()).toEqual({ count: 1 });
});

test('what $extends returns is not wrapped', async () => {
  const db = deep(await prismaClient(), [around('deleteMany', refuse)]);
  expect(await db.$extends({}).user.deleteMany()).toEqual({ count: 2 });
});
