import { RecordNotFoundError, TooManyRecordsError } from 'ghost-methods/finders';
import { beforeEach, expect, test } from 'vitest';
import { openDatabase, Orders } from './repository.js';

let ours: Orders;
let theirs: Orders;

beforeEach(async () => {
  const db = await openDatabase();
  [ours, theirs] = [new Orders(db, 1), new Orders(db, 2)];
  for (const cents of [500, 1200, 300]) await ours.place('ann', cents);
  await theirs.place('ann', 900);
  return () => db.destroy();
});

test('a page has the total of this shop', async () => {
  expect(await ours.history('ann', 1, 'cents')).toMatchObject({ rows: [{ cents: 1200 }], total: 3 });
  expect(() => ours.history('ann', 0, 'shop_id')).toThrow(expect.objectContaining({ code: 'INVALID_QUERY' }));
});

test("one shop cannot read or delete another's orders", async () => {
  await expect(theirs.getById(1)).rejects.toThrow(RecordNotFoundError);
  await expect(ours.findOneByCustomer('ann')).rejects.toThrow(TooManyRecordsError);
  expect(await theirs.deleteByCustomerOrStatus('ann', 'open')).toBe(1);
  expect(await ours.countAll()).toBe(3);
});

test('a transaction that fails deletes nothing', async () => {
  const work = ours.atomically(async (orders) => {
    throw new Error(`Deleted ${await orders.deleteByCentsLessThan(1000)}`);
  });
  await expect(work).rejects.toThrow('Deleted 2');
  expect(await ours.countAll()).toBe(3);
});
