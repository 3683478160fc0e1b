import { and, eq } from 'drizzle-orm';
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import type { MySql2Database } from 'drizzle-orm/mysql2';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { boolean, customType, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { blob, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { drizzleSource } from 'ghost-methods/drizzle';
import { finders } from 'ghost-methods/finders';
import { expectTypeOf } from 'vitest';

declare class Money {
  cents: number;
}
const money = customType<{ data: Money }>({ dataType: () => 'integer' });
const users = pgTable('users', {
  id: serial().primaryKey(),
  role: text({ enum: ['admin', 'guest'] }).notNull(),
  active: boolean(),
  seenAt: timestamp(),
  credit: money(),
});
const files = sqliteTable('files', { id: integer(), hash: blob({ mode: 'buffer' }) });
const counters = mysqlTable('counters', { id: int().notNull() });
declare const postgres: NodePgDatabase<{ users: typeof users }>;
declare const sqlite: BetterSQLite3Database;
declare const mysql: MySql2Database;

const all = finders(drizzleSource(postgres, users));
expectTypeOf(all.getById(1)).toEqualTypeOf<Promise<typeof users.$inferSelect>>();
void all.findAllBySeenAtAfter(new Date());
void all.findByCredit(new Money());
// @ts-expect-error: not a role
void all.findByRole('owner');
// @ts-expect-error: an id is no Money
void all.findById(new Money());

const some = finders(
  drizzleSource(postgres, users, { columns: ['id', 'role'], where: (table) => and(eq(table.active, true)) }),
);
expectTypeOf(some.getById(1)).toEqualTypeOf<Promise<{ id: number; role: 'admin' | 'guest' }>>();
// @ts-expect-error: not listed
void some.findByActive(true);

void postgres.transaction((inside) =>
  finders(drizzleSource(inside, users, { where: eq(users.id, 1) })).countAll(),
);
expectTypeOf(finders(drizzleSource(sqlite, files)).countByHash(Buffer.from(''))).toEqualTypeOf<
  Promise<number>
>();
expectTypeOf(finders(drizzleSource(mysql, counters)).getById(1)).toEqualTypeOf<Promise<{ id: number }>>();

// @ts-expect-error: no such column
drizzleSource(postgres, users, { columns: ['seen_at'] });
// @ts-expect-error: no condition is returned
drizzleSource(postgres, users, { where: () => true });
// @ts-expect-error: a table of another database
drizzleSource(postgres, files);
