// Clients made with `chain`, beside tRPC's and Hono's own, on the real servers.
import { createTRPCClient, createTRPCUntypedClient, httpBatchLink } from '@trpc/client';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { around, chain, deep, dynamic } from 'ghost-methods';
import { hc } from 'hono/client';
import { afterAll, describe, expect, test } from 'vitest';
import { refuse } from './support/compare.js';
import { honoApp, trpcRouter } from './support/rpc.js';
import { listen } from './support/servers.js';

const server = createHTTPServer({ router: trpcRouter });
const links = [httpBatchLink({ url: `http://127.0.0.1:${await listen(server)}` })];
afterAll(() => void server.close().closeAllConnections());

function trpcChain(options?: object): any {
  const client = createTRPCUntypedClient({ links });
  return chain(({ path, name }, input) => {
    const procedure = path.slice(0, -1).join('.');
    return name === 'query' ? client.query(procedure, input) : client.mutation(procedure, input);
  }, options);
}

function honoChain(options?: object): any {
  return chain(({ path, name }, { param = {}, json }: any = {}) => {
    const segments = path.slice(0, -1).map((each) => (each.startsWith(':') ? param[each.slice(1)] : each));
    const method = name.slice(1).toUpperCase();
    return honoApp.request(`/${segments.join('/')}`, { method, body: JSON.stringify(json) });
  }, options);
}

describe.each([
  ["tRPC's client", () => createTRPCClient({ links })],
  ['a chain', () => trpcChain({ reserved: ['then', 'toJSON'] })],
])('on a tRPC server, %s', (_, makeClient) => {
  test('queries and mutates, whatever a route is called', async () => {
    const api = await makeClient();
    const results = await Promise.all([
      api.users.list.query({ limit: 1 }),
      api.users.name.length.query({ id: 2 }),
      api.phone.call.mutate({ id: 7 }),
      api.containers.inspect.query({ id: 1 }),
    ]);
    expect(results).toEqual([['Ada'], 6, 'calling 7', { id: 1, running: true }]);
  });

  test('deep guards one route, and reports the others', async () => {
    const paths: string[] = [];
    const api = deep(makeClient(), [
      around('users.remove.mutate', refuse),
      around(/./, ({ path, next }, ...args) => (paths.push(path.join('.')), next(...args))),
    ]);
    expect(() => api.users.remove.mutate({ id: 1 })).toThrow('Refused');
    expect(await api.users.list.query({ limit: 1 })).toEqual(['Ada']);
    expect(await api.phone.call.mutate({ id: 7 })).toBe('calling 7');
    expect(await api.users.name.length.query({ id: 2 })).toBe(6);
    expect(paths).toEqual(['users.list.query', 'phone.call.mutate', 'users.name.length.query']);
  });

  test("rejects with the server's errors", async () => {
    const { users } = makeClient();
    const calls = [users.remove.mutate({ id: 1 }), users.list.query({}), users.missing.query()];
    const codes = await Promise.all(calls.map((call) => call.catch((error: any) => error.data.code)));
    expect(codes).toEqual(['FORBIDDEN', 'BAD_REQUEST', 'NOT_FOUND']);
  });
});

describe.each([
  ["Hono's client", () => hc('http://127.0.0.1', { fetch: honoApp.request })],
  ['a chain', () => honoChain({ reserved: ['then', 'toJSON'] })],
])('on a Hono app, %s', (_, makeClient) => {
  test('sends parameters and bodies, whatever a route is called', async () => {
    const api = await makeClient();
    const responses = [
      await api.users[':id'].name.$get({ param: { id: '7' } }),
      await api.call.bind.$post({ json: [1] }),
      await api.containers.inspect.$get(),
    ];
    expect(await Promise.all(responses.map(async (each) => [each.status, await each.json()]))).toEqual([
      [200, { id: '7' }],
      [201, { sent: '[1]' }],
      [200, { running: true }],
    ]);
    expect((await api.missing.$get()).status).toBe(404);
  });
});

test.each<[string, () => any, string]>([
  ['a Proxy with only a get trap', () => new Proxy({}, { get: () => () => 'went' }), 'go'],
  ["tRPC's client", () => (createTRPCClient({ links }) as any).users.remove, 'mutate'],
  ["Hono's client", () => (hc('http://127.0.0.1', { fetch: honoApp.request }) as any).users, '$get'],
])('around wraps a method of %s, which `in` does not show', (_, make, name) => {
  expect(name in make()).toBe(false);
  for (const pattern of [name, /./]) {
    expect(() => dynamic(make(), [around(pattern, refuse)])[name]()).toThrow('Refused');
  }
});
