// Which `this` a real method gets through a layer.
import { EventEmitter, once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { around, dynamic } from 'ghost-methods';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { collect, compare, passOn } from './support/compare.js';
import { FOLDER, inNode } from './support/programs.js';
import { httpServer, listen } from './support/servers.js';

const echo = await httpServer();

describe('a file stream', { timeout: 5000 }, () => {
  const path = `${FOLDER}package.json`;
  const open = () => createReadStream(path, { encoding: 'utf8', highWaterMark: 64 });
  const contents = readFileSync(path, 'utf8');

  test('for await ends', async () => {
    expect((await collect(dynamic(open(), []))).join('')).toBe(contents);
  });

  test('its other methods run on the layer, so inner calls are wrapped', () => {
    const names: string[] = [];
    const record = (call: any, ...args: unknown[]) => (names.push(call.name), passOn(call, ...args));
    const stream = dynamic(open(), [around(['once', 'on'], record)]);
    stream.once('close', () => {});
    expect(names).toEqual(['once', 'on']);
    stream.destroy();
  });

  compare('read by a loop', {
    make: open,
    cacheable: ['isPaused'],
    // limits.test.ts shows why.
    methods: /^(?!open$)/,
    use: async (stream) => [stream.isPaused(), (await collect(stream)).join('')],
    expected: [false, contents],
  });
});

describe("Node's HTTP messages", { timeout: 5000 }, () => {
  async function exchange() {
    const server = createServer();
    const reply = fetch(`http://127.0.0.1:${await listen(server)}`);
    const [, response] = await once(server, 'request');
    return Object.assign(response, { peer: { server, reply } });
  }

  for (const [title, write] of Object.entries({
    ended: (response: any) => once(response.end('ab'), 'finish'),
    piped: (response: any) => pipeline(Readable.from(['a', 'b']), response),
  })) {
    compare(`a response that is ${title}`, {
      make: exchange,
      cacheable: ['hasHeader'],
      async use(response) {
        await write(response.setHeader('x-kind', 'test'));
        return [response.hasHeader('x-kind'), await (await response.peer.reply).text()];
      },
      expected: [true, 'ab'],
      close: ({ peer }) => peer.server.close().closeAllConnections(),
    });
  }

  compare('a request that is written once it has a socket', {
    make: () => request(echo, { method: 'POST' }),
    cacheable: ['hasHeader'],
    async use(outgoing) {
      await once(outgoing, 'socket');
      outgoing.write('a');
      const [response] = await once(outgoing.end('b'), 'response');
      return [outgoing.hasHeader('host'), await json(response)];
    },
    expected: [true, { method: 'POST', url: '/', body: 'ab' }],
  });
});

test.each([
  '/* see #123 in the tracker */',
  '// this.#count is gone\n',
  'label = "Order #1 in queue";',
  'label = `a.#b ${"#c in d"}`;',
])('%j in a class is not taken for a private field', (text) => {
  // Made from text, since the test runner's compiler drops comments.
  const Order = new Function(`return class { ${text} outer() { return this.inner(); } inner() {} }`)();
  expect(dynamic(new Order(), [around('inner', () => 'wrapped')]).outer()).toBe('wrapped');
});

const swcFor = (target: any) => (source: string) => swc(source, { swcrc: false, jsc: { target } }).code;
const tscFor = (target: ts.ScriptTarget) => (source: string) =>
  ts.transpile(source, { target, module: ts.ModuleKind.ESNext });
const babelWith = (options: object) => (source: string) =>
  babel(source, { cwd: FOLDER, presets: [['@babel/preset-env', { modules: false, ...options }]] }).code;

describe.each<[string, (source: string) => string]>([
  ['nothing', (source) => source],
  ['swc for ES2020', swcFor('es2020')],
  ['swc for ES5', swcFor('es5')],
  ['tsc for ES2020', tscFor(ts.ScriptTarget.ES2020)],
  ['Babel for Chrome 70', babelWith({ targets: 'chrome 70' })],
  ['Babel for ES5', babelWith({ targets: 'ie 11' })],
  ['esbuild for ES2020', (source) => esbuild(source, { target: 'es2020' }).code],
])('compiled by %s', (_, compile) => {
  test.each([
    ['a private field', '#n = 1; bump() { return ++this.#n; }', 'new Counter()'],
    ['a private method', '#two() { return 2; } bump() { return this.#two(); }', 'new Counter()'],
    ['a static private field', 'static #n = 1; static bump() { return ++this.#n; }', 'Counter'],
    [
      'a static private method',
      'static #two() { return 2; } static bump() { return this.#two(); }',
      'Counter',
    ],
  ])('%s works through a layer', async (_, members, target) => {
    const program = `
      import { around, dynamic } from 'ghost-methods';
      class Counter { ${members} }
      console.log(dynamic(${target}, [around('bump', ({ next }) => next() * 10)]).bump());`;
    expect(await inNode(compile(program))).toBe('20');
  });
});

test('an arrow field of a class with private fields can be removed as a listener', () => {
  class Radio extends EventEmitter {
    #heard = 0;
    hear = () => ++this.#heard;
    constructor() {
      super();
      this.on('x', this.hear);
    }
  }
  const radio = dynamic(new Radio(), []);
  expect(radio.off('x', radio.hear).listenerCount('x')).toBe(0);
});
