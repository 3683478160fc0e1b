// The library calls built-ins itself, so a rule on one must not lead back into the library for ever.
import { expect, test } from 'vitest';
import { node } from '../../support/run.js';

const LOAD = `const { around, dynamic, mixin, patch, respondsTo, rule, send } = require('ghost-methods');
  const { refine } = require('ghost-methods/wrappers');`;
const output = async (program: string, ...flags: string[]) =>
  JSON.parse(await node([...flags, '-e', program]));

test.each([
  ['Array.prototype', '[].push(1)'],
  ['Map.prototype', 'new Map().get(1)'],
  ['WeakMap.prototype', 'new WeakMap().get({})'],
  ['Set.prototype', 'new Set().has(1)'],
  ['String.prototype', '"a".slice(1)'],
  ['RegExp.prototype', '/a/.test("a")'],
  ['Function.prototype', 'Math.abs.apply(null, [1])'],
  ['Object', 'Object.keys({})'],
  ['Reflect', 'Reflect.apply(Math.abs, null, [1])'],
])('every method of %s can be wrapped, twice over and with a guard', async (builtIn, call) => {
  const program = `${LOAD}
    let calls = 0;
    const rules = () => [around(/./, ({ next }, ...args) => (calls++, next(...args)), { when: () => true })];
    const { restore } = patch(${builtIn}, rules());
    const counted = refine(${builtIn}, rules(), () => { calls = 0; ${call}; return calls; });
    restore();
    calls = 0;
    ${call};
    console.log(JSON.stringify([counted >= 2, calls]));`;
  expect(await output(program)).toEqual([true, 0]);
});

test('built-ins work under --frozen-intrinsics', async () => {
  const program = `${LOAD}
    const map = dynamic(new Map([[1, 2]]), [around('get', ({ next }, key) => next(key) + 1)]);
    const found = [map.get(1), map.size, [...dynamic([1].values(), [])], send(map, 'has', 1)];
    console.log(JSON.stringify([...found, respondsTo({}, 'toString')]));`;
  expect(await output(program, '--frozen-intrinsics', '--no-warnings')).toEqual([3, 1, [1], true, false]);
});

test('mixins and patches work where there are no weak references', async () => {
  const program = `delete globalThis.FinalizationRegistry; delete globalThis.WeakRef; ${LOAD}
    class Base {}
    const object = new (mixin(Base, [around(/./, ({ next }) => next() + 1)]))();
    patch(Base.prototype, [rule('one', () => 1)]);
    console.log(JSON.stringify(send(object, 'one')));`;
  expect(await output(program)).toBe(2);
});

test.each(['[]', "[suffix('_x', () => 1)]"])(
  "a mixin with %s has its base's name, and keeps the form that V8 constructs quickly",
  async (rules) => {
    const program = `const { mixin, suffix } = require('ghost-methods');
    const Mixed = mixin(class Base {}, ${rules});
    console.log(JSON.stringify([Mixed.name, %HasFastProperties(Mixed)]))`;
    expect(await output(program, '--allow-natives-syntax')).toEqual(['Base', true]);
  },
);
