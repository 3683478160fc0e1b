// The manual's recipe for Prisma, taken from its page, compiled beside a generated client, and run.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaPg } from '@prisma/adapter-pg';
import { checkSource, finders } from 'ghost-methods/finders';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileAsNewProject } from '../support/docs.js';
import { read, TSC } from '../support/run.js';
import { generatePrismaClient } from './support/install.js';
import { FOLDER } from './support/programs.js';

const [, RECIPE] = /^## Prisma$[^]*?^```typescript\n([^]*?)^```/m.exec(read('docs/sql.md'))!;

const schemaFor = (provider: string) => `
  generator client {
    provider = "prisma-client"
    output   = "prisma"
  }
  datasource db {
    provider = "${provider}"
  }
  model User {
    id     Int       @id
    name   String?
    age    Int?
    active Boolean?
    seenAt DateTime?
  }`;

const day = (n: number) => new Date(Date.UTC(2024, 5, n, 12));
const USERS = [
  { id: 1, name: 'Ada', age: 36, active: true, seenAt: day(2) },
  { id: 2, name: 'Bob', age: 9, active: false, seenAt: day(1) },
  { id: 3, name: null, age: null, active: null, seenAt: null },
  { id: 4, name: '10', age: 36, active: true, seenAt: day(3) },
];

describe.each([
  ['sqlite', 'Sqlite', 'datetime', (folder: string) => new PrismaLibSql({ url: `file:${folder}/test.db` })],
  [
    'postgresql',
    'Postgres',
    'timestamp(3)',
    () => {
      const connectionString = process.env.TEST_POSTGRES_URL;
      if (!connectionString)
        throw new Error('Set TEST_POSTGRES_URL to a database that the tests may write to');
      return new PrismaPg({ connectionString });
    },
  ],
])('on %s', (provider, dialect, timeType, adapterIn) => {
  const folder = `${FOLDER}.tmp/prisma-finders/${provider}`;
  let recipe: any;
  let prisma: any;

  beforeAll(async () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/schema.prisma`, schemaFor(provider));
    writeFileSync(`${folder}/recipe.ts`, RECIPE.replaceAll('Postgres', dialect));
    generatePrismaClient(`${folder}/schema.prisma`);
    recipe = await import(`${folder}/recipe.ts`);
    const { PrismaClient } = await import(`${folder}/prisma/client.ts`);
    prisma = recipe.withKysely(new PrismaClient({ adapter: adapterIn(folder) }));
    // Prisma would need its schema engine to make the table.
    await prisma.$executeRawUnsafe('drop table if exists "User"');
    await prisma.$executeRawUnsafe(
      `create table "User" (id integer primary key, name text, age integer, active boolean, "seenAt" ${timeType})`,
    );
  });
  afterAll(() => prisma?.$disconnect());

  async function load(data: readonly object[]) {
    await prisma.user.deleteMany();
    await prisma.user.createMany({ data });
    return recipe.userSource(prisma);
  }

  test('the recipe compiles in a new project', async () => {
    expect(await compileAsNewProject(TSC, folder)).toBe('');
  }, 300_000);

  test('it passes checkSource', async () => {
    expect(await checkSource(load)).toEqual([]);
  });

  test.each<[string, ...unknown[]]>([
    ['findAllByOrderById'],
    ['findTop9ByOrderBySeenAtDesc'],
    ['findTop9ByOrderByAgeAscSeenAtAsc'],
    ['findAllByActive', false],
    ['findAllBySeenAt', day(2)],
    ['findAllBySeenAtInOrderById', [day(1), day(3)]],
    ['findAllBySeenAtBefore', day(2)],
    ['findAllByAgeLessThan', 9.5],
    ['findAllByNameIgnoreCase', '10'],
  ])("%s gives the rows that Prisma's client gives", async (name, ...args) => {
    const users: any = finders(await load(USERS));
    const array: any = finders(await prisma.user.findMany({ orderBy: { id: 'asc' } }));
    expect(array[name](...args)).not.toEqual([]);
    expect(await users[name](...args)).toEqual(array[name](...args));
  });

  test('a delete in a transaction is rolled back with it', async () => {
    await load(USERS);
    const work = async (tx: any) => {
      const users: any = finders(recipe.userSource(tx), { writable: true });
      throw new Error(`Deleted ${await users.deleteByAge(36)}, and left ${await tx.user.count()}`);
    };
    await expect(prisma.$transaction(work)).rejects.toThrow('Deleted 2, and left 2');
    expect(await recipe.countAdults(prisma)).toBe(2);
  });
});
