import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { type Document, MongoClient, type MongoClientOptions } from 'mongodb';

// For the tests that need no server: a command that is sent by mistake must not reach someone's own.
const NOWHERE = `mongodb://${encodeURIComponent(`${tmpdir()}/${randomUUID()}.sock`)}`;

/** A database of its own on a server, which `close` drops. Nothing connects before the first command. */
export function openMongo(url = process.env.TEST_MONGODB_URL, options?: MongoClientOptions) {
  const client = new MongoClient(url ?? NOWHERE, { monitorCommands: true, ...options });
  const db = client.db(`test-${randomUUID()}`);
  return {
    client,
    db,

    /** A collection with copies of these documents, and no others. */
    async store(name: string, documents: readonly object[]) {
      const collection = db.collection<any>(name);
      await collection.deleteMany({});
      if (documents.length) await collection.insertMany(documents.map((document) => ({ ...document })));
      return collection;
    },

    /** How the server runs each command that some work sends. A delete is explained on the rows that it left. */
    async explain(work: () => unknown): Promise<Document[]> {
      const commands: Document[] = [];
      const note = ({ command }: Document) => void (command.getMore || commands.push(command));
      client.on('commandStarted', note);
      await work();
      client.off('commandStarted', note);
      return Promise.all(
        commands.map(({ lsid: _session, $db: _db, $clusterTime: _time, ...command }) =>
          db.command({ explain: command, verbosity: 'executionStats' }),
        ),
      );
    },

    async close() {
      await db.dropDatabase();
      await client.close();
    },
  };
}

/** The values of a key, at any depth of a plan. */
export function valuesOf(key: string, plan: unknown): any[] {
  if (typeof plan !== 'object' || plan === null) return [];
  return Object.entries(plan).flatMap(([name, value]) => (name === key ? [value] : valuesOf(key, value)));
}

export const ids = async (found: any) => (await found).map((row: any) => row._id);
