import { mixin } from 'ghost-methods';
import { finderRule, finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import type { Binary, ClientSession, Collection, Decimal128, Filter, ObjectId, WithId } from 'mongodb';
import { expectTypeOf } from 'vitest';

interface User {
  email: string;
  hash: Binary;
  balance: Decimal128;
  tenant: number;
  tags: string[];
  roles: { name: string }[];
  address?: { city: string; place: { floor: number } | null };
  boss?: User;
}
declare const collection: Collection<User>;
declare const [id, hash, amount, session]: [ObjectId, Binary, Decimal128, ClientSession];

const source = mongoSource(
  collection,
  ['_id', 'email', 'hash', 'balance', 'tags', 'address.city', 'address.place.floor', 'boss.boss.email'],
  { where: { tenant: 7 }, session },
);
const users = finders(source, { style: 'camel', writable: true });

expectTypeOf(users.findById(id)).toEqualTypeOf<Promise<WithId<User> | undefined>>();
expectTypeOf(users.findAllByIdIn([id], { orderBy: 'idDesc' })).toEqualTypeOf<Promise<WithId<User>[]>>();
expectTypeOf(users.deleteByAddressCity(null)).toEqualTypeOf<Promise<number>>();
void users.existsByHash(hash);
void users.countByBalanceGreaterThan(amount);
void users.findByAddressPlaceFloorLessThan(3);
void users.findByBossBossEmail('a');
void users.findAllByTagsContaining('red');
void users.search({ idGreaterThan: id, 'address.city': 'Oslo' });
void finders(source).find_by_id(id);

// @ts-expect-error -- text is no ObjectId
void users.findById('65f0');
// @ts-expect-error -- an operator is no value
void users.findByEmail({ $ne: null });
// @ts-expect-error -- it is not among the fields
void users.findByTenant(7);
// @ts-expect-error -- a misspelt field
mongoSource(collection, ['emial']);
// @ts-expect-error -- a misspelt path
mongoSource(collection, ['email', 'address.ctiy']);
// @ts-expect-error -- a path through a list
mongoSource(collection, ['roles.name']);
// @ts-expect-error -- the scope is typed from the collection
mongoSource(collection, ['email'], { where: () => ({ tenant: 'a' }) });

export const scoped = (where: Filter<User>) => mongoSource(collection, ['email'], { where });

declare const countries: Collection<{ _id: string; size: number }>;
void finders(mongoSource(countries, ['_id'])).findByIdStartingWith('s');

declare const untyped: Collection;
void finders(mongoSource(untyped, ['_id', 'a.b']), { style: 'camel' }).findByAB(id);
void finders(mongoSource(untyped, ['_id', 'a.b']), { style: 'camel' }).findById(id);

class Request {
  session = session;
}
class Users extends mixin(Request, [
  finderRule((self: Request) => mongoSource(collection, ['_id'], { session: self.session }), {
    fields: ['_id'],
    style: 'camel',
  }),
]) {}
expectTypeOf(new Users().getById(id)).toEqualTypeOf<Promise<WithId<User>>>();
