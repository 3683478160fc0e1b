// Compiled as in a project made by `tsc --init`, and then run with the URL of a server.
import { finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { type Collection, MongoClient, ObjectId } from 'mongodb';

interface User {
  tenant: number;
  address?: { city: string };
}

async function main(url: string) {
  const client = new MongoClient(url);
  const db = client.db(`consumer-${process.pid}`);
  const collection = db.collection<User>('users');
  const _id = new ObjectId();
  await collection.insertMany([
    { _id, tenant: 1, address: { city: 'Oslo' } },
    { tenant: 1 },
    { tenant: 2, address: { city: 'Oslo' } },
  ]);
  const answers = await client.withSession(async (session) => {
    const source = mongoSource(collection, ['_id', 'address.city'], { where: { tenant: 1 }, session });
    const users = finders(source, { style: 'camel', writable: true });
    const city: string | undefined = (await users.getById(_id)).address?.city;
    return [city, await users.countByAddressCityNull(), await users.deleteByAddressCity('Oslo')];
  });
  console.log(JSON.stringify(answers));
  await db.dropDatabase();
  await client.close();
}
for (const url of process.argv.slice(2)) void main(url);

export async function neverCalled(collection: Collection<User>) {
  // @ts-expect-error: no such path
  mongoSource(collection, ['address.town']);
  // @ts-expect-error: an id is an ObjectId
  await finders(mongoSource(collection, ['_id']), { style: 'camel' }).findById(1);
}
