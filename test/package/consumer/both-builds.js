import { createRequire } from 'node:module';
import * as esm from 'ghost-methods';
import { depth } from 'ghost-methods/wrappers';

const require = createRequire(import.meta.url);
const cjs = require('ghost-methods');
const tag = (build, text) => build.rule(/^say/, ({ next }) => text + next());

const target = {};
const base = esm.dynamic(target, [cjs.rule(/^say/, depth)]);
const middle = cjs.dynamic(base, [
  tag(esm, 'b'),
  cjs.around(/^say/, require('ghost-methods/wrappers').trackDepth),
]);
const top = esm.dynamic(middle, [tag(cjs, 'a')]);

const object = {};
const patches = [esm.patch(object, [esm.rule(/^say/, () => 'x')]), cjs.patch(object, [tag(cjs, 'c')])];
const patched = object.say();
for (const each of patches) each.restore();

const restored = Object.getPrototypeOf(object) === Object.prototype;
console.log(
  JSON.stringify([esm.dynamic !== cjs.dynamic, top.say(), cjs.unwrap(top) === target, patched, restored]),
);
