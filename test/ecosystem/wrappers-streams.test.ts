// The streams of the openai and Anthropic clients can be looped over once.
import Anthropic from '@anthropic-ai/sdk';
import { around, dynamic } from 'ghost-methods';
import { memoize } from 'ghost-methods/wrappers';
import OpenAI from 'openai';
import { describe, expect, test } from 'vitest';
import { collect } from './support/compare.js';

const WORDS = ['Hello', ' there'];

const eventStream = (events: any[]) =>
  new Response(
    events
      .map((event) => `${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`)
      .join(''),
    { headers: { 'content-type': 'text/event-stream' } },
  );

const CHUNKS = WORDS.map((content, at) => ({
  id: 'a',
  choices: [{ index: 0, delta: { role: 'assistant', content }, finish_reason: at === 1 ? 'stop' : null }],
}));
const EVENTS = [
  { type: 'message_start', message: { id: 'a', role: 'assistant', content: [], usage: {} } },
  { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
  ...WORDS.map((text) => ({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } })),
  { type: 'content_block_stop', index: 0 },
  { type: 'message_stop' },
];

// No request leaves the process: `fetch` answers them all.
const options = (answer: () => Response) => ({
  apiKey: 'none',
  baseURL: 'http://127.0.0.1',
  fetch: async () => answer(),
});
const cached = (resource: object): any =>
  dynamic(resource, [around(['create', 'stream', 'list'], memoize({ key: () => 'same' }))]);
const openai = () => cached(new OpenAI(options(() => eventStream(CHUNKS))).chat.completions);
const anthropic = () => cached(new Anthropic(options(() => eventStream(EVENTS))).messages);

const REQUEST = { model: 'any', max_tokens: 9, messages: [], stream: true };
const wordsOf = async (stream: any) =>
  (await collect(await stream)).flatMap((item) => item.delta?.text ?? item.choices?.[0].delta.content ?? []);

describe.each([
  ['openai', 'create', openai],
  ['openai', 'stream', openai],
  ['Anthropic', 'create', anthropic],
  ['Anthropic', 'stream', anthropic],
])("each memoized call of %s's %s gives all the items", (_, method, make) => {
  test('one after the other', async () => {
    const resource = make();
    const ask = () => wordsOf(resource[method](REQUEST));
    expect([await ask(), await ask()]).toEqual([WORDS, WORDS]);
  });

  test('at once', async () => {
    const resource = make();
    const streams = [1, 2, 3].map(() => resource[method](REQUEST));
    expect(await Promise.all(streams.map(wordsOf))).toEqual([WORDS, WORDS, WORDS]);
  });
});

test.each([
  ['openai', openai],
  ['Anthropic', anthropic],
])('a stream of %s that ended without a loop is not given again', async (_, make) => {
  const resource = make();
  await resource.stream(REQUEST).done();
  expect(await wordsOf(resource.stream(REQUEST))).toEqual(WORDS);
});

test('a page stays cached while only its data is read', async () => {
  let requests = 0;
  const answer = () => Response.json({ object: 'list', data: [{ id: ++requests }] });
  const models = cached(new OpenAI(options(answer)).models);
  expect([(await models.list()).data, (await models.list()).data]).toEqual([[{ id: 1 }], [{ id: 1 }]]);
  expect(await collect(await models.list())).toEqual([{ id: 1 }]);
});
