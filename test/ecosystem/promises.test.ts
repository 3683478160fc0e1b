// Methods that return more than a plain promise.
import { setTimeout as sleep } from 'node:timers/promises';
import { around, dynamic } from 'ghost-methods';
import { depth, memoize, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import knex from 'knex';
import ky from 'ky';
import OpenAI from 'openai';
import postgres from 'postgres';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { collect, compare, WRAPPERS } from './support/compare.js';
import { inNode } from './support/programs.js';
import { httpServer, postgresTable } from './support/servers.js';

const origin = await httpServer();
const { url, reset } = postgresTable('promises');

describe('openai', () => {
  async function answer(address: unknown) {
    const id = String(address).split('/').at(-1);
    if (id === 'models') return Response.json({ object: 'list', data: [{ id: 'a' }, { id: 'b' }] });
    return Response.json({ id }, { status: id === 'missing' ? 404 : 200 });
  }
  const modelsOf = (fetch = answer) => new OpenAI({ apiKey: 'none', baseURL: origin, fetch }).models;

  compare('models', {
    make: modelsOf,
    cacheable: ['retrieve', 'list'],
    async use(models) {
      const raw = await models.retrieve('a').asResponse();
      const { data, response } = await models.retrieve('a').withResponse();
      return [
        [await raw.json(), data, response.status, await models.retrieve('a')],
        [await collect(models.list()), await collect(models.list()), (await models.list()).data.length],
        await models
          .retrieve('missing')
          .withResponse()
          .catch((error: any) => error.status),
      ];
    },
    expected: [
      [{ id: 'a' }, { id: 'a' }, 200, { id: 'a' }],
      [[{ id: 'a' }, { id: 'b' }], [{ id: 'a' }, { id: 'b' }], 2],
      404,
    ],
  });

  compare('the client, whose methods the resources call', {
    make: () => new OpenAI({ apiKey: 'none', baseURL: origin, fetch: answer }),
    cacheable: ['get'],
    use: async (client) => [
      (await client.models.retrieve('a').withResponse()).data,
      await client.get('/b'),
      await client.get('/missing').catch((error: any) => error.status),
    ],
    expected: [{ id: 'a' }, { id: 'b' }, 404],
  });

  test('an awaited call is traced, rescued and cached', async () => {
    const events: string[] = [];
    const models = dynamic(modelsOf(), [
      around(
        'retrieve',
        rescue(() => null, { only: [OpenAI.NotFoundError] }),
      ),
      around('retrieve', memoize()),
      around(
        'retrieve',
        trace(({ type }) => events.push(type)),
      ),
    ]);
    const results = [
      await models.retrieve('a'),
      await models.retrieve('a'),
      await models.retrieve('missing'),
    ];
    expect(results).toEqual([{ id: 'a' }, { id: 'a' }, null]);
    expect(events).toEqual(['call', 'return', 'call', 'throw']);
  });

  test.each<[string, (request: any) => unknown]>([
    ['await', (request) => request],
    ['withResponse', (request) => request.withResponse()],
    ['asResponse', (request) => request.asResponse()],
    ['for await', collect],
  ])('trackDepth and refine last as long as a request that is read by %s', async (_, read) => {
    const flag = { isOn: () => false };
    const look = () => [depth(), flag.isOn()];
    let during, after;
    async function fetch(address: unknown) {
      during = await sleep(10).then(look);
      after = finished.then(look);
      return answer(address);
    }
    const models = dynamic(modelsOf(fetch), [around('list', trackDepth)]);
    const finished = Promise.resolve(read(refine(flag, [around('isOn', () => true)], () => models.list())));
    await finished;
    expect([during, await after]).toEqual([
      [1, true],
      [0, false],
    ]);
  });
});

describe('ky', () => {
  compare('an instance', {
    make: () => ky.create({ prefixUrl: origin, retry: 0 }),
    cacheable: ['get'],
    use: async (api) => [
      await Promise.all([api.get('a').json(), api.get('a').json()]),
      [await (await api.get('a')).json(), await (await api.get('a')).json()],
      await api
        .get('fail')
        .json()
        .catch((error: any) => error.response.status),
    ],
    expected: [...Array(2).fill(Array(2).fill({ method: 'GET', url: '/a', body: '' })), 500],
  });

  test.each([
    ['.json().catch(() => console.log("caught"))', 'caught'],
    ['.catch(() => console.log("caught"))', 'caught'],
    ['.json()', 'unhandled HTTPError'],
    ['', 'unhandled HTTPError'],
  ])('on status 500, a traced get(url)%s prints only "%s"', async (rest, printed) => {
    const output = await inNode(`
      import { around, dynamic } from 'ghost-methods';
      import { trace } from 'ghost-methods/wrappers';
      import ky from 'ky';
      process.on('unhandledRejection', (error) => console.log('unhandled', error.name));
      dynamic(ky, [around('get', trace(() => {}))]).get('${origin}/fail', { retry: 0 })${rest};`);
    expect(output).toBe(printed);
  });
});

describe('postgres.js', () => {
  // With one connection, a query that did start would come before the next.
  const sql = postgres(url, { max: 1 });
  beforeEach(async () => void (await reset()));
  afterAll(() => sql.end());

  compare('methods that return queries', {
    make: () => ({
      clear: () => sql`delete from promises`,
      ids: () => sql`select id from promises order by id`,
      named: (name: string) => sql`name = ${name}`,
      broken: () => sql`select nonsense`,
    }),
    cacheable: ['clear', 'ids', 'named', 'broken'],
    async use(users) {
      users.clear();
      await sleep(10);
      return [
        [...(await users.ids().values())],
        [...(await users.ids())],
        [...(await sql`select id from promises where ${users.named('Bob')}`)],
        await users.broken().catch((error: any) => error.code),
      ];
    },
    expected: [[[1], [2]], [{ id: 1 }, { id: 2 }], [{ id: 2 }], '42703'],
  });

  compare('the sql function', {
    make: () => postgres(url),
    cacheable: ['unsafe'],
    use: async (sql) => [
      [...(await sql`select ${sql.unsafe('1')} as n`)],
      (await collect(sql.unsafe('select id from promises').cursor())).length,
      [...(await sql.begin((inner: any) => inner`select 2 as n`))],
      await sql`select nonsense`.catch((error: unknown) => error instanceof sql.PostgresError),
    ],
    expected: [[{ n: 1 }], 2, [{ n: 2 }], true],
    close: (sql) => sql.end(),
  });

  test('a traced query runs when it is awaited, and is reported then', async () => {
    const events: string[] = [];
    const record = trace(({ type }) => events.push(type));
    const query = dynamic({ clear: () => sql`delete from promises` }, [around('clear', record)]).clear();
    await sleep(10);
    expect(events).toEqual(['call']);
    expect([(await query).count, events]).toEqual([2, ['call', 'return']]);
  });
});

describe('knex', () => {
  const db = knex({ client: 'pg', connection: url });
  beforeEach(async () => void (await reset()));
  afterAll(() => db.destroy());

  compare('a method that returns a builder', {
    make: () => ({ all: () => db('promises').pluck('name') }),
    cacheable: ['all'],
    use: async (users) => [await users.all().where('id', 1), await users.all().where('id', 2)],
    expected: [['Ada'], ['Bob']],
  });

  compare('an instance', {
    make: () => knex({ client: 'pg', connection: url }),
    cacheable: ['select'],
    use: async (db) => [
      await db.select('name').from('promises').where('id', 1),
      await db.select('name').from('promises').where('id', 2),
      await db.transaction((inner: any) => inner('promises').count()),
    ],
    expected: [[{ name: 'Ada' }], [{ name: 'Bob' }], [{ count: '2' }]],
    close: (db) => db.destroy(),
  });

  test.each(WRAPPERS)('under %s, the builder is the same object', (_, makeHandler) => {
    const builder = db('promises');
    expect(dynamic({ all: () => builder }, [around('all', makeHandler())]).all()).toBe(builder);
  });
});

compare('a generator method', {
  make: () => ({
    *items() {
      yield* [1, 2];
    },
  }),
  cacheable: ['items'],
  use: (object) => [[...object.items()], [...object.items()]],
  expected: [
    [1, 2],
    [1, 2],
  ],
});
