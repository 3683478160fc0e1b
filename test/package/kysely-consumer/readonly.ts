// Kysely has these types from 0.29 on.
import { finders } from 'ghost-methods/finders';
import { columnsOf, kyselySource } from 'ghost-methods/kysely';
import type { ReadonlyKysely } from 'kysely/readonly';
import { open, type Tables } from './queries.js';

const db = (await open()) as unknown as ReadonlyKysely<Tables>;
const homes = finders(
  kyselySource(db, 'homes', await columnsOf(db, 'homes'), { where: (eb) => eb('tenantId', '=', 2) }),
);
const address: string | null = (await homes.getBySize(0.5)).addressLine1;
const count: number = await db
  .transaction()
  .execute((inside) => finders(kyselySource(inside, 'homes', ['id'])).countByIdGt(1));
console.log(JSON.stringify([address, count]));

export async function neverCalled() {
  kyselySource(await db.startTransaction().execute(), 'homes', ['id']);
  // @ts-expect-error: no such table
  kyselySource(db, 'houses', ['id']);
  // @ts-expect-error: no such column
  kyselySource(db, 'homes', ['rooms']);
  // @ts-expect-error: a size is a number
  await homes.findBySize('large');
}
