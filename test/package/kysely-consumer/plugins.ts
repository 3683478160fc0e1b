// A plugin may pair a result with its query by the id, also where the statement is rewritten for an index.
import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import type { KyselyPlugin } from 'kysely';
import { open, postgres } from './queries.js';

const asked = new WeakSet();
const paired: boolean[] = [];
const plugin: KyselyPlugin = {
  transformQuery: ({ node, queryId }) => (asked.add(queryId), node),
  transformResult: async ({ result, queryId }) => (paired.push(asked.has(queryId)), result),
};

const db = await open(postgres());
const homes = finders(kyselySource(db.withPlugin(plugin), 'homes', ['id', 'tenantId']));
const rows = await homes.search({}, { orderBy: 'tenantIdDesc', limit: 1 });
console.log(JSON.stringify([rows, paired]));
await db.destroy();
