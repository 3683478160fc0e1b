import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { onTestFinished } from 'vitest';
import { PrismaClient } from '../.tmp/prisma/client.js';

export { Prisma } from '../.tmp/prisma/client.js';

// The tables of schema.prisma. Prisma would need its schema engine to make them.
const STATEMENTS = [
  'create table User (id integer primary key, name text not null)',
  `create table Post (id integer primary key, title text not null,
    authorId integer not null references User on delete cascade)`,
  `insert into User values (1, 'Ada'), (2, 'Bob')`,
  `insert into Post values (1, 'Notes', 1)`,
];

/** A Prisma client on a new SQLite file, for the length of the test. Its users are Ada, who has a post, and Bob. */
export async function prismaClient() {
  const folder = mkdtempSync(join(tmpdir(), 'ghost-methods-prisma-'));
  const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${join(folder, 'test.db')}` }) });
  onTestFinished(() => prisma.$disconnect().finally(() => rmSync(folder, { recursive: true })));
  for (const statement of STATEMENTS) await prisma.$executeRawUnsafe(statement);
  return prisma;
}
