// Which `this` a real method gets through a layer.
import { EventEmitter } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { around, dynamic } from 'ghost-methods';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { collect, compare, passOn } from './support/compare.js';
import { FOLDER, inNode } from './support/programs.js';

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
