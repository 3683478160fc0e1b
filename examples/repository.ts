// A repository class: its database is injected, it keeps to one shop, and it gives pages with a total.
import { mixin } from 'ghost-methods';
import { finderRule } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { type Generated, Kysely, sql, SqliteDialect } from 'kysely';
import Database from 'libsql';

type Status = 'open' | 'paid' | 'void';

export interface Tables {
  orders: { id: Generated<number>; shop_id: number; customer: string; cents: number; status: Status };
}

const COLUMNS = ['id', 'customer', 'cents', 'status'] as const;
const PAGE_SIZE = 2;

class Shop {
  constructor(
    readonly db: Kysely<Tables>,
    readonly shopId: number,
  ) {}
}

export class Orders extends mixin(Shop, [
  finderRule(
    ({ db, shopId }) => kyselySource(db, 'orders', COLUMNS, { where: (eb) => eb('shop_id', '=', shopId) }),
    { fields: COLUMNS, style: 'camel', writable: true, names: ['findTopByStatusOrderByCentsDesc'] },
  ),
]) {
  place(customer: string, cents: number, status: Status = 'open') {
    const order = { shop_id: this.shopId, customer, cents, status };
    return this.db.insertInto('orders').values(order).returning(COLUMNS).executeTakeFirstOrThrow();
  }

  /** `sort` may come straight from a request: a bad one throws an error with the code `INVALID_QUERY`. */
  history(customer: string, page = 0, sort = 'idDesc') {
    return this.findPageByCustomer(customer, {
      orderBy: [sort, 'id'],
      limit: PAGE_SIZE,
      offset: page * PAGE_SIZE,
    });
  }

  /** Runs some work with these orders in one transaction. */
  atomically<Result>(work: (orders: Orders) => Promise<Result>): Promise<Result> {
    return this.db.transaction().execute((transaction) => work(new Orders(transaction, this.shopId)));
  }
}

export async function openDatabase() {
  const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: new Database(':memory:') }) });
  await sql`create table orders (id integer primary key, shop_id, customer, cents, status)`.execute(db);
  return db;
}

const orders = new Orders(await openDatabase(), 1);
for (const cents of [500, 1200, 300]) await orders.place('ann', cents);
console.log((await orders.findTopByStatusOrderByCentsDesc('open'))?.cents); // => 1200
console.log((await orders.history('ann')).total); // => 3
