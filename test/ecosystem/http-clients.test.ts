// HTTP clients, used as their READMEs do.
import { text } from 'node:stream/consumers';
import axios from 'axios';
import got from 'got';
import superagent from 'superagent';
import { Pool } from 'undici';
import { collect, compare } from './support/compare.js';
import { httpServer } from './support/servers.js';

const origin = await httpServer();
const GET = { method: 'GET', url: '/a', body: '' };
const POST = { method: 'POST', url: '/b', body: '{"n":1}' };

compare('axios', {
  make: () => axios.create({ baseURL: origin, proxy: false }),
  cacheable: ['get'],
  async use(client) {
    client.interceptors.response.use((response: any) => response.data);
    return [
      [await client.get('/a'), await client.get('/a'), await client('/a')],
      await client.post('/b', { n: 1 }),
      await client.get('/fail').catch((error: any) => error.response.status),
      await client.get('/a', { signal: AbortSignal.abort() }).catch(axios.isCancel),
    ];
  },
  expected: [[GET, GET, GET], POST, 500, true],
});

compare("axios's default export", {
  make: () => axios,
  cacheable: ['get'],
  async use(client) {
    const { token, cancel } = client.CancelToken.source();
    cancel();
    const get = (path: string, options?: object) => client.get(origin + path, { proxy: false, ...options });
    return [
      (await get('/a', { headers: new client.AxiosHeaders({ accept: '*/*' }) })).data,
      await get('/fail').catch((error: unknown) => error instanceof client.AxiosError),
      await get('/a', { cancelToken: token }).catch(client.isCancel),
    ];
  },
  expected: [GET, true, true],
});

compare('got', {
  make: () => got.extend({ prefixUrl: origin, retry: { limit: 0 } }),
  cacheable: ['get', 'stream'],
  async use(client) {
    const cancelled = client.get('a');
    cancelled.cancel();
    let hasProgressed = false;
    return [
      [await cancelled.catch((error: Error) => error.name), cancelled.isCanceled],
      [await client.get('a').json(), await client.get('a').json(), (await client.get('a')).statusCode],
      await client
        .post('b', { json: { n: 1 } })
        .on('uploadProgress', () => (hasProgressed = true))
        .json(),
      hasProgressed,
      await client
        .get('fail')
        .json()
        .catch((error: any) => error.response.statusCode),
      [await text(client.stream('a')), await text(client.stream('a'))].map((body) => JSON.parse(body)),
      await collect(client.paginate('a', { pagination: { transform: () => [1, 2] } })),
    ];
  },
  expected: [['CancelError', true], [GET, GET, 200], POST, true, 500, [GET, GET], [1, 2]],
});

compare('superagent', {
  make: () => superagent.agent(),
  cacheable: ['get', 'post'],
  use: async (agent) => [
    (await agent.get(`${origin}/a`).query({ page: 2 })).body.url,
    (await agent.get(`${origin}/a`)).body,
    (await agent.post(`${origin}/b`).send({ n: 1 }).set('accept', 'json')).body,
    await new Promise((resolve) => agent.get(`${origin}/fail`).end((error: any) => resolve(error.status))),
  ],
  expected: ['/a?page=2', GET, POST, 500],
});

compare('undici', {
  make: () => new Pool(origin),
  cacheable: ['request'],
  async use(pool) {
    const json = async (options: object) => (await pool.request(options)).body.json();
    const composed = pool.compose((dispatch: any) => dispatch);
    const seen = [
      await json({ path: '/a', method: 'GET' }),
      await json({ path: '/b', method: 'POST', body: '{"n":1}' }),
      await (await composed.request({ path: '/a', method: 'GET' })).body.json(),
      await json({ path: 'no slash', method: 'GET' }).catch((error) => error.code),
    ];
    await pool.close();
    return [...seen, pool.closed];
  },
  expected: [GET, POST, GET, 'UND_ERR_INVALID_ARG', true],
});
