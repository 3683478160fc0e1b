// `deep` on real nested clients. Each gets a stub in place of `fetch`.
import { Client as Notion, iteratePaginatedAPI } from '@notionhq/client';
import { WebClient } from '@slack/web-api';
import { around, deep, hide, respondsTo, send, suffix, unwrap } from 'ghost-methods';
import { memoize, rescue, trace } from 'ghost-methods/wrappers';
import { Octokit } from 'octokit';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { describe, expect, test } from 'vitest';
import { collect, compareDeep, refuse, retry } from './support/compare.js';

// No request goes there.
const ORIGIN = 'http://127.0.0.1';

type Answer = (url: URL, body: string) => Response;

/** A `fetch` that answers by itself, and notes the path of each request. */
function stub(answer: Answer) {
  const sent: string[] = [];
  async function fetch(address: any, init?: any) {
    const url = new URL(address);
    sent.push(url.pathname);
    return answer(url, String(init?.body ?? ''));
  }
  return Object.assign(fetch, { sent });
}

/** Refuses the first request. */
function failingOnce(answer: Answer): Answer {
  let count = 0;
  return (url, body) => (count++ === 0 ? Response.json({ error: {} }, { status: 400 }) : answer(url, body));
}

const idsOf = (items: any[]) => items.map(({ id }) => id);

describe('openai', () => {
  const ASK = { model: 'm', messages: [] };
  const answer: Answer = ({ pathname, searchParams }, body) => {
    if (pathname.endsWith('missing')) return Response.json({}, { status: 404 });
    if (pathname === '/fine_tuning/jobs') {
      const isFirst = !searchParams.has('after');
      return Response.json({ data: [{ id: isFirst ? 'a' : 'b' }], has_more: isFirst });
    }
    if (!body.includes('"stream":true')) return Response.json({ id: pathname }, { status: 201 });
    const chunks = [
      { delta: { role: 'assistant', content: 'He' } },
      { delta: { content: 'llo' }, finish_reason: 'stop' },
    ].map((choice) => `data: ${JSON.stringify({ id: 'c', choices: [{ index: 0, ...choice }] })}\n\n`);
    return new Response(`${chunks.join('')}data: [DONE]\n\n`);
  };
  const make = (fetch = stub(answer)) => new OpenAI({ apiKey: 'none', baseURL: ORIGIN, fetch });
  const textOf = async (stream: any) =>
    (await collect(stream)).map((chunk) => chunk.choices[0].delta.content).join('');

  compareDeep('withResponse, and errors', {
    make,
    async use(ai) {
      const { data, response } = await ai.chat.completions.create(ASK).withResponse();
      const error = await ai.models.retrieve('missing').catch((error: unknown) => error);
      return [data.id, response.status, error instanceof OpenAI.NotFoundError];
    },
    expected: ['/chat/completions', 201, true],
    paths: ['chat.completions.create', 'models.retrieve'],
  });

  compareDeep('streaming', {
    make,
    use: async ({ chat }) => [
      await textOf(await chat.completions.create({ ...ASK, stream: true })),
      await textOf(await chat.completions.create({ ...ASK, stream: true })),
      await chat.completions.stream(ASK).finalContent(),
    ],
    expected: ['Hello', 'Hello', 'Hello'],
    paths: ['chat.completions.create', 'chat.completions.create', 'chat.completions.stream'],
  });

  compareDeep('pagination', {
    make,
    use: async ({ fineTuning }) => [
      idsOf(await collect(fineTuning.jobs.list())),
      idsOf((await (await fineTuning.jobs.list()).getNextPage()).data),
    ],
    expected: [['a', 'b'], ['b']],
    paths: ['fineTuning.jobs.list', 'fineTuning.jobs.list'],
  });

  test('a suffix retries a stream', async () => {
    const fetch = stub(failingOnce(answer));
    const { chat } = deep(make(fetch), [suffix('WithRetry', retry)]);
    expect(await textOf(await chat.completions.createWithRetry({ ...ASK, stream: true }))).toBe('Hello');
    expect(fetch.sent).toHaveLength(2);
  });

  test('a guard holds at its path alone', async () => {
    const fetch = stub(answer);
    const ai = deep(make(fetch), [around('files.delete', refuse)]);
    expect(() => ai.files.delete('a')).toThrow('Refused');
    await ai.models.delete('a');
    await ai.vectorStores.files.delete('a', { vector_store_id: 'v' });
    expect(fetch.sent).toEqual(['/models/a', '/vector_stores/v/files/a']);
  });

  test('memoize keeps paths apart, and rescue answers a rejection', async () => {
    const fetch = stub(answer);
    const orNull = rescue(() => null, { only: [OpenAI.NotFoundError] });
    const ai = deep(make(fetch), [around('retrieve', orNull), around('retrieve', memoize())]);
    for (const resource of [ai.files, ai.models, ai.files, ai.models]) await resource.retrieve('a');
    expect(fetch.sent).toEqual(['/files/a', '/models/a']);
    expect(await ai.models.retrieve('missing')).toBe(null);
  });

  test('reflection works at each depth', async () => {
    const client = make();
    const { completions } = deep(client, [suffix('WithRetry', retry), hide('chat.completions.delete')]).chat;
    const names = ['create', 'createWithRetry', 'delete', 'deleteWithRetry', 'missingWithRetry'];
    expect(names.filter((name) => name in completions)).toEqual(['create', 'createWithRetry']);
    expect(names.filter((name) => respondsTo(completions, name))).toEqual(['create', 'createWithRetry']);
    expect(await send(completions, 'createWithRetry', ASK)).toEqual({ id: '/chat/completions' });
    expect(unwrap(completions)).toBe(client.chat.completions);
  });
});

describe('stripe', () => {
  const answer: Answer = ({ pathname, searchParams }, body) => {
    if (pathname.endsWith('missing'))
      return Response.json({ error: { type: 'card_error' } }, { status: 402 });
    if (pathname.endsWith('pdf')) return new Response('%PDF');
    if (pathname !== '/v1/charges') return Response.json({ id: pathname, body });
    const isFirst = !searchParams.has('starting_after');
    return Response.json({ object: 'list', data: [{ id: isFirst ? 'a' : 'b' }], has_more: isFirst });
  };
  const make = (fetch = stub(answer)) =>
    new Stripe('sk_none', { host: '127.0.0.1', httpClient: Stripe.createFetchHttpClient(fetch) });

  compareDeep('requests, a stream, and errors', {
    make,
    async use(stripe) {
      const { body } = await stripe.checkout.sessions.create({ mode: 'payment' });
      const error = await stripe.customers.retrieve('missing').catch((error: unknown) => error);
      const pdf = await new Response(await stripe.quotes.pdf('q')).text();
      return [body, error instanceof stripe.errors.StripeCardError, pdf];
    },
    expected: ['mode=payment', true, '%PDF'],
    paths: ['checkout.sessions.create', 'customers.retrieve', 'quotes.pdf'],
  });

  compareDeep('pagination', {
    make,
    use: async ({ charges }) => [
      idsOf(await collect(charges.list())),
      idsOf(await charges.list().autoPagingToArray({ limit: 5 })),
      idsOf((await charges.list()).data),
    ],
    expected: [['a', 'b'], ['a', 'b'], ['a']],
    paths: ['charges.list', 'charges.list', 'charges.list'],
  });

  test('a suffix retries, and a placeholder guards each resource', async () => {
    const fetch = stub(failingOnce(answer));
    const stripe = deep(make(fetch), [suffix('WithRetry', retry), around('{resource}.del', refuse)]);
    await stripe.checkout.sessions.retrieveWithRetry('s');
    expect(() => stripe.customers.del('c')).toThrow('Refused');
    await expect(stripe.products.delWithRetry('p')).rejects.toThrow('Refused');
    expect(fetch.sent).toEqual(['/v1/checkout/sessions/s', '/v1/checkout/sessions/s']);
  });
});

describe('octokit', () => {
  const REPO = { owner: 'a', repo: 'b' };
  const answer: Answer = ({ pathname, searchParams }) => {
    if (pathname === '/graphql') return Response.json({ data: { viewer: 'Ada' } });
    if (!pathname.endsWith('issues')) return Response.json({ id: pathname });
    if (searchParams.has('page')) return Response.json([{ id: 2 }]);
    return Response.json([{ id: 1 }], { headers: { link: `<${ORIGIN}${pathname}?page=2>; rel="next"` } });
  };
  const make = (fetch = stub(answer)) =>
    new Octokit({
      baseUrl: ORIGIN,
      request: { fetch },
      throttle: { enabled: false } as never,
      retry: { enabled: false },
    });

  compareDeep('methods, and functions that have methods', {
    make,
    use: async (github) => [
      (await github.rest.repos.get(REPO)).data.id,
      (await github.request('GET /user')).data.id,
      github.request.endpoint('GET /user').url,
      await github.graphql('{ viewer }'),
    ],
    expected: ['/repos/a/b', '/user', `${ORIGIN}/user`, { viewer: 'Ada' }],
    paths: ['rest.repos.get', 'request', 'request.endpoint', 'graphql'],
  });

  test('paginate is given the wrapped method, so each page is a call of it', async () => {
    const paths: string[] = [];
    const record = trace(({ type, path }) => type === 'call' && paths.push(path.join('.')));
    const github = deep(make(), [around(['paginate', 'paginate.iterator', 'listForRepo'], record)]);
    const { listForRepo } = github.rest.issues;
    expect(idsOf(await github.paginate(listForRepo, REPO))).toEqual([1, 2]);
    const pages = await collect(github.paginate.iterator(listForRepo, REPO));
    expect(pages.map(({ data }) => idsOf(data))).toEqual([[1], [2]]);
    const twice = ['rest.issues.listForRepo', 'rest.issues.listForRepo'];
    expect(paths).toEqual(['paginate', ...twice, 'paginate.iterator', ...twice]);
  });

  test('a suffix retries, and a guard holds through call and bind', async () => {
    const fetch = stub(failingOnce(answer));
    const { repos } = deep(make(fetch), [
      suffix('WithRetry', retry),
      around('rest.repos.delete', refuse),
    ]).rest;
    await repos.getWithRetry(REPO);
    expect(() => repos.delete(REPO)).toThrow('Refused');
    expect(() => repos.delete.call(repos, REPO)).toThrow('Refused');
    expect(() => repos.delete.bind(repos)(REPO)).toThrow('Refused');
    expect(fetch.sent).toEqual(['/repos/a/b', '/repos/a/b']);
  });
});

// Its resources are plain objects of arrow functions.
describe('notion', () => {
  const answer: Answer = ({ pathname, searchParams }) => {
    if (!pathname.endsWith('children')) return Response.json({ id: pathname });
    const isFirst = !searchParams.has('start_cursor');
    return Response.json({ results: [{ id: isFirst ? 'a' : 'b' }], next_cursor: isFirst ? 'b' : null });
  };

  compareDeep('a request, and pagination by a detached method', {
    make: () => new Notion({ baseUrl: ORIGIN, fetch: stub(answer) }),
    use: async (notion) => [
      (await notion.pages.retrieve({ page_id: 'p' })).id,
      idsOf(await collect(iteratePaginatedAPI(notion.blocks.children.list, { block_id: 'k' }))),
    ],
    expected: ['/v1/pages/p', ['a', 'b']],
    paths: ['pages.retrieve', 'blocks.children.list', 'blocks.children.list'],
  });
});

// It is an event emitter, and its methods are bound functions.
describe('slack', () => {
  const answer: Answer = ({ pathname }, body) => {
    if (pathname !== '/users.list') return Response.json({ ok: true, method: pathname });
    const isFirst = !body.includes('cursor');
    const members = [{ id: isFirst ? 'a' : 'b' }];
    return Response.json({ ok: true, members, response_metadata: { next_cursor: isFirst ? 'b' : '' } });
  };

  compareDeep('requests, and pagination', {
    make: () => new WebClient('none', { slackApiUrl: `${ORIGIN}/`, fetch: stub(answer) }),
    use: async (slack) => [
      (await slack.chat.postMessage({ channel: 'c', text: 'hi' })).method,
      (await slack.admin.users.session.list({})).method,
      (await collect(slack.paginate('users.list'))).map(({ members }) => idsOf(members)),
    ],
    expected: ['/chat.postMessage', '/admin.users.session.list', [['a'], ['b']]],
    paths: ['chat.postMessage', 'admin.users.session.list', 'paginate'],
  });
});
