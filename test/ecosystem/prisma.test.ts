// A Prisma model is a Proxy whose descriptors say that its methods are undefined, while a read gives them.
import { around, dynamic, patch, respondsTo, rule, send, suffix } from 'ghost-methods';
import { spy } from 'ghost-methods/vitest';
import { expect, test } from 'vitest';
import { compare, passOn, refuse } from './support/compare.js';
import { prismaClient } from './support/prisma.js';

const ADA = { id: 1, name: 'Ada' };
const BOB = { id: 2, name: 'Bob' };

test.each([
  ['its name', 'deleteMany'],
  ['a list', ['updateMany', 'deleteMany']],
  ['a template', 'delete{what}'],
  ['a regex', /^delete/],
])("around guards a model's method by %s", async (_, pattern) => {
  const prisma = await prismaClient();
  const users = dynamic(prisma.user, [around(pattern, refuse)]);
  expect(() => users.deleteMany()).toThrow('Refused');
  expect(await users.findMany()).toEqual([ADA, BOB]);
});

test('a guard holds on the model of an extended client, and of a transaction', async () => {
  const prisma = await prismaClient();
  const guard = (model: any) => dynamic(model, [around('deleteMany', refuse)]);
  expect(() => guard(prisma.$extends({}).user).deleteMany()).toThrow('Refused');
  await expect(prisma.$transaction(async (tx) => guard(tx.user).deleteMany())).rejects.toThrow('Refused');
  expect(await prisma.user.count()).toBe(2);
});

test("a suffix is added to a model's methods", async () => {
  const users = dynamic((await prismaClient()).user, [suffix('WithRetry', passOn)]);
  expect(['findManyWithRetry' in users, 'findNoneWithRetry' in users]).toEqual([true, false]);
  expect(await users.findManyWithRetry({ where: { id: 1 } })).toEqual([ADA]);
});

test.each<[string, (model: any) => any]>([
  ['a model', (model) => model],
  ['a layer over a model', (model) => dynamic(model, [around('count', passOn)])],
])('respondsTo and send find the methods of %s', async (_, wrap) => {
  const users = wrap((await prismaClient()).user);
  const names = ['findMany', 'count', 'findNone', 'fields'];
  expect(names.filter((name) => respondsTo(users, name))).toEqual(['findMany', 'count']);
  expect(await send(users, 'findMany', { where: { id: 2 } })).toEqual([BOB]);
});

test("spy records a model's calls", async () => {
  const users = spy((await prismaClient()).user);
  expect(await users.findMany({ where: { id: 1 } })).toEqual([ADA]);
  expect(users.findMany).toHaveBeenCalledExactlyOnceWith({ where: { id: 1 } });
});

test.each<[string, (prisma: any) => any, string]>([
  ['a model', (prisma) => prisma.user, 'deleteMany'],
  ['the client', (prisma) => prisma, '$transaction'],
])('patch refuses %s before anything changes', async (_, pick, name) => {
  const prisma = await prismaClient();
  const target = pick(prisma);
  const look = () => [Reflect.ownKeys(target), Object.getPrototypeOf(target), 'extra' in target];
  const before = look();
  for (const pattern of [name, /./]) {
    expect(() => patch(target, [rule('extra', refuse), around(pattern, refuse)])).toThrow(
      /^patch: the target is a Proxy .* use dynamic/,
    );
  }
  expect(look()).toEqual(before);
  expect(await prisma.$transaction([prisma.user.deleteMany()])).toEqual([{ count: 2 }]);
});

test('a wrapped query stays lazy, keeps its relations, and can go into a transaction', async () => {
  const prisma = await prismaClient();
  const names: string[] = [];
  const users = dynamic(prisma.user, [
    around(/./, ({ name, next }, ...args) => (names.push(name), next(...args))),
  ]);
  users.deleteMany();
  expect(await users.findUnique({ where: { id: 1 } }).posts()).toEqual([
    { id: 1, title: 'Notes', authorId: 1 },
  ]);
  const results = await prisma.$transaction([users.delete({ where: { id: 2 } }), users.count()]);
  expect(results).toEqual([BOB, 1]);
  expect(names).toEqual(['deleteMany', 'findUnique', 'delete', 'count']);
});

compare('a Prisma client', {
  make: prismaClient,
  cacheable: ['$queryRaw'],
  ways: ['dynamic'],
  use: async (prisma) => [
    await prisma.user.findMany(),
    await prisma.$queryRaw`select name from User where id = ${2}`,
    await prisma.$transaction([prisma.post.deleteMany(), prisma.user.count()]),
    await prisma.$transaction((tx: any) => tx.post.count()),
  ],
  expected: [[ADA, BOB], [{ name: 'Bob' }], [{ count: 1 }, 2], 0],
});
