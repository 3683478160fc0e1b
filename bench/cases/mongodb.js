// These need a server: SERVERS=mongodb .ci/with-servers npm run bench mongodb
import { finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { MongoClient } from 'mongodb';

const FIELDS = ['_id', 'email', 'age'];
const USERS = Array.from({ length: 5000 }, (_, _id) => ({ _id, email: `${_id}@example.com`, age: _id % 90 }));
const { _id, email } = USERS[777];

/** A case whose `prepare(collection, client)` gives a function that finds that one user. */
const finding = (prepare) => async () => {
  const client = new MongoClient(process.env.TEST_MONGODB_URL);
  const collection = client.db(`bench-${process.pid}`).collection('users');
  await collection.insertMany(USERS);
  await collection.createIndex({ email: 1 }, { unique: true });
  const run = prepare(collection, client);
  // The driver is slow until the engine has compiled it.
  for (let turn = 0; turn < 2000; turn++) await run();
  return { run, expected: USERS[777], close: () => collection.db.dropDatabase().then(() => client.close()) };
};

const byFinder = (call) =>
  finding((collection) => {
    const users = finders(mongoSource(collection, FIELDS));
    return () => call(users);
  });

const inTransaction = (call) =>
  finding(
    (collection, client) => () =>
      client.withSession((session) => session.withTransaction(() => call(collection, session))),
  );

export const cases = {
  'MongoDB driver, by `_id`': finding((collection) => () => collection.findOne({ _id })),
  'MongoDB finder, by `_id`': byFinder((users) => users.findById(_id)),
  'MongoDB driver, by another key': finding((collection) => () => collection.findOne({ email })),
  'MongoDB finder, by another key': byFinder((users) => users.findByEmail(email)),
  'MongoDB driver, in a transaction': inTransaction((collection, session) =>
    collection.findOne({ _id }, { session }),
  ),
  'MongoDB finders made for a transaction': inTransaction((collection, session) =>
    finders(mongoSource(collection, FIELDS, { session })).findById(_id),
  ),
};

export const rows = process.env.TEST_MONGODB_URL && [
  ['MongoDB finder, by `_id`', 'MongoDB driver, by `_id`', 1.15],
  ['MongoDB finder, by another key', 'MongoDB driver, by another key', 1.15],
  ['MongoDB finders made for a transaction', 'MongoDB driver, in a transaction'],
];
