// What the compiler says about a beginner's mistakes, with the built declarations.
import { expect, test } from 'vitest';
import { editorFor } from '../bench/types.js';

const SET_UP = `import { around, attribute, type Call, deep, dynamic, mixin, patch, prefix, rule, suffix, template, typed } from 'ghost-methods';
  import { finderRule, finders } from 'ghost-methods/finders';
  import { memoize, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
  class Store { size = 0; load(id: number) { return id; } }
  const store = new Store();
  const one = rule('one', () => 1);
  declare const log: (event: unknown) => void;
  declare const rows: { name: string; origin: string }[];`;

const BARE_HANDLER = 'A handler goes inside around, suffix or prefix';
const CALL_FIRST = 'A handler takes the call first: (call, ...args)';
const NO_LIST = 'Rules go in a list';

const MISTAKES = [
  ['dynamic(store, [trace(log)])', BARE_HANDLER],
  ['dynamic(store, [one, trackDepth])', BARE_HANDLER],
  ['dynamic(store, [one, (call: Call) => call.next()])', BARE_HANDLER],
  ['mixin(Store, [one, memoize()])', BARE_HANDLER],
  ['patch(store, [trace(log)])', BARE_HANDLER],
  ['deep({ store }, [trace(log)])', BARE_HANDLER],
  ['refine(store, [trace(log)], () => {})', BARE_HANDLER],

  ["template('can{Event}', { evnet: ['pay'] })", 'evnet is not a placeholder. The text has {Event}'],
  ["template('{verb}_{noun}', { verb: ['get'], nuon: { a: 1 } })", 'The text has {verb}, {noun}'],
  ["template('can_event', { event: ['pay'] })", 'The text has none'],

  ["dynamic(store, [prefix('试', trackDepth)]).试Load(1)", "Did you mean '试load'?"],
  ["dynamic(store, [prefix('@', trackDepth)])['@Load'](1)", "Did you mean '@load'?"],

  ['dynamic(store, one)', NO_LIST],
  ['mixin(Store, one)', NO_LIST],
  ['patch(store, one)', NO_LIST],
  ['deep({ store }, one)', NO_LIST],

  [
    "deep({ store }, [around('store.laod', trackDepth)])",
    'The target has nothing for this rule at store.laod',
  ],

  ["dynamic(store, [rule('greet', (name: string) => name)])", CALL_FIRST],
  ["dynamic(store, [around('load', (id: number) => id)])", CALL_FIRST],
  ['dynamic(store, [around(/./, (id: number) => id)])', CALL_FIRST],
  ["dynamic(store, [suffix('_twice', (id: number) => id)])", CALL_FIRST],
  ["dynamic(store, [around('load', memoize)])", 'Call a maker such as memoize() to get one'],
  ["dynamic(store, [prefix('try', rescue)])", 'Call a maker such as memoize() to get one'],

  ["typed<Store>(around('load', trackDepth))", 'typed takes a rule that adds names, not around or hide'],
  ["attribute('twice', () => 1)", "parameter of type '{ get: "],
  ["rule('say_{word}', ({ groups }) => groups.wrod)", 'Record<"word", string>'],
  ["dynamic({}, [rule('a', ({ self }: Call<Store>) => self.size)])", "from type 'Store': size, load"],

  ['finders(Promise.resolve(rows))', 'Await a promise first'],
  ['finders(() => rows)', 'give a function to finderRule'],
  ['finderRule(() => rows)', 'A function needs the option fields'],
  ["finders(rows, { fields: ['nmae'] })", '"name" | "origin"'],
  ["finders(rows, { style: 'camelCase' })", '"camel" | "snake"'],
  ["finders(rows, { names: ['findByNmae'] })", 'is not a finder for these fields'],
  ["finders(rows, { names: ['deleteByName'] })", 'needs { writable: true }'],
  ["finders(rows, { style: 'camel' }).search({ nmae: 'a' })", 'readonly name?: string'],
  ["finders(rows, { style: 'camel' }).findAll({ orderBy: 'name desc' })", 'Did you mean \'"nameDesc"\'?'],
  [
    "finders(rows, { style: 'camel' }).findAllByOriginOrderByNmae('a')",
    "Did you mean 'findAllByOriginOrderByName'?",
  ],
];

// One program for all, with a line for each mistake.
const firstLine = SET_UP.split('\n').length;
const errors = editorFor([SET_UP, ...MISTAKES.map(([code]) => `${code};`)].join('\n')).errors();
const saidAbout = (code: string) =>
  errors
    .filter(({ line }) => MISTAKES[line - firstLine]?.[0] === code)
    .map(({ message }) => message)
    .join('\n');

test('the set-up has no mistake', () => {
  expect(errors.filter(({ line }) => line < firstLine)).toEqual([]);
});

test.each(MISTAKES)('%s', (code, advice) => {
  expect(saidAbout(code)).toContain(advice);
});

test('a rule for another type of object is not called a handler', () => {
  expect(saidAbout("dynamic({}, [rule('a', ({ self }: Call<Store>) => self.size)])")).not.toContain(
    BARE_HANDLER,
  );
});
