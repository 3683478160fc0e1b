// Compiled as in a project made by `tsc --init`, and then run.
import { eq } from 'drizzle-orm';
import { boolean, integer, pgTable, timestamp } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { drizzleSource } from 'ghost-methods/drizzle';
import { finders } from 'ghost-methods/finders';

const orders = pgTable('orders', {
  id: integer().primaryKey(),
  shopId: integer().notNull(),
  paid: boolean(),
  placedAt: timestamp(),
});
const db = drizzle({ casing: 'snake_case' });

async function main() {
  await db.execute('create table orders (id integer, shop_id integer, paid boolean, placed_at timestamp)');
  await db.insert(orders).values([
    { id: 1, shopId: 1, paid: true, placedAt: null },
    { id: 2, shopId: 1, paid: false, placedAt: new Date(0) },
    { id: 3, shopId: 2, paid: false, placedAt: new Date(1) },
  ]);
  const answers = await db.transaction(async (inside) => {
    const source = drizzleSource(inside, orders, { where: (table) => eq(table.shopId, 1) });
    const ours = finders(source, { style: 'camel', writable: true });
    const latest = await ours.findAll({ orderBy: 'placedAtDesc', limit: 5 });
    const times: (Date | null)[] = latest.map(({ placedAt }) => placedAt);
    return [times, await ours.countByPlacedAtGreaterThan(new Date(0)), await ours.deleteByPaid(false)];
  });
  console.log(JSON.stringify(answers));
  await db.$client.close();
}
void main();

export async function neverCalled() {
  const some = finders(drizzleSource(db, orders, { columns: ['id'] }), { style: 'camel' });
  // @ts-expect-error: an id is a number
  await some.findById('1');
  // @ts-expect-error: not listed
  await some.findByPaid(true);
}
