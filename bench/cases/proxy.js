import { AsyncLocalStorage } from 'node:async_hooks';
import { around, dynamic, patch, rule, suffix } from 'ghost-methods';
import { trackDepth } from 'ghost-methods/wrappers';
import { applyMagic } from 'js-magic';
import MethodMissing from 'method-missing';
import { bareProxy, crowd, loop } from './loop.js';

const REGEXES = [/^get_(\w+)$/, /^set_(\w+)$/, /^is_(\w+)$/, /^has_(\w+)$/, /^add_(\w+)$/];
const add = (_, i) => i + 1;
const one = () => [rule(/^add_(\w+)$/, add)];
const five = () => REGEXES.map((regex) => rule(regex, add));
const other = (index) => rule(new RegExp(`^other${index}_(\\w+)$`), add);
const names = Array.from({ length: 200 }, (_, index) => `add_${index}`);
const real = () => ({ one: 1, add: (i) => i + 1 });

function matchByHand(name) {
  for (const regex of REGEXES) {
    const found = regex.exec(name);
    if (found) return (...args) => add(found, ...args);
  }
}
const byHand = { get: (target, name) => (name in target ? target[name] : matchByHand(name)) };

const passOn = ({ next }, i) => next(i);

// What a user would write by hand, for the same handler.
const wrapByHand = (method, name) =>
  function (...args) {
    return passOn({ name, self: this, next: (...passed) => method.apply(this, passed) }, ...args);
  };

function wrappingProxy(object) {
  const wrappers = new WeakMap();
  return new Proxy(object, {
    get(target, name, receiver) {
      const value = Reflect.get(target, name, receiver);
      if (typeof value !== 'function') return value;
      let wrapper = wrappers.get(value);
      if (!wrapper) wrappers.set(value, (wrapper = wrapByHand(value, name)));
      return wrapper;
    },
  });
}

function depthProxy(object) {
  const depths = new AsyncLocalStorage();
  return new Proxy(object, {
    get(target, name, receiver) {
      if (typeof name !== 'string' || !name.endsWith('_with_depth'))
        return Reflect.get(target, name, receiver);
      const method = target[name.slice(0, -'_with_depth'.length)];
      return (...args) => depths.run((depths.getStore() ?? 0) + 1, () => method.apply(receiver, args));
    },
  });
}

function patched(object, rules) {
  patch(object, rules);
  return object;
}

const adding = (object) => loop((i) => object.add(i));
const addingWithDepth = (object) => loop((i) => object.add_with_depth(i));
const calling = (object) => loop((i) => object.add_one(i));
const inTurn = (object) => loop((i) => object[names[i % 200]](i));

function callingEach(count) {
  const all = Array.from({ length: count }, (_, index) => `add_${index}`);
  function run() {
    const object = dynamic(
      {},
      all.map((name) => rule(name, add)),
    );
    return all.reduce((sum, name) => object[name](sum), 0);
  }
  return { run, expected: count, samples: 12 };
}

export const cases = {
  'bare Proxy': () => calling(bareProxy()),
  'warm ghost call': () => calling(dynamic({}, one())),
  'warm ghost call, busy process': () => (crowd(), calling(dynamic({}, one()))),
  'through 10 layers': () =>
    calling(
      Array.from({ length: 9 }).reduce(
        (under, _, index) => dynamic(under, [other(index)]),
        dynamic({}, one()),
      ),
    ),
  'among 100 rules': () =>
    calling(dynamic({}, [...Array.from({ length: 99 }, (_, index) => other(index)), ...one()])),
  'hand-written regex Proxy': () => calling(new Proxy({}, byHand)),
  'js-magic'() {
    const Magic = applyMagic(
      class {
        __get(name) {
          return matchByHand(name);
        }
      },
    );
    return calling(new Magic());
  },
  'method-missing'() {
    // It drops return values, so the result comes back by side effect.
    let result;
    const object = new (class extends MethodMissing {
      __call(name, args) {
        result = matchByHand(name)(...args);
      }
    })();
    return loop((i) => (object.add_one(i), result));
  },
  'bare Proxy, 200 names in turn': () => inTurn(bareProxy()),
  '200 ghosts in turn': () => inTurn(dynamic({}, one())),
  'hand-written, wrap and call once': () => loop((i) => new Proxy({}, byHand).add_one(i)),
  'wrap and call once'() {
    const rules = five();
    return loop((i) => dynamic({}, rules).add_one(i));
  },
  'first call of a new name'() {
    const object = dynamic({}, five());
    let count = 0;
    return loop((i) => object[`add_${count++}`](i));
  },
  'wrapping a new function'() {
    const rules = five();
    return loop((i) => dynamic(function () {}, rules).add_one(i));
  },
  '1,000 exact rules, each called once': () => callingEach(1000),
  '10,000 exact rules, each called once': () => callingEach(10_000),
  'real member'() {
    const object = dynamic(real(), five());
    return loop((i) => i + object.one);
  },
  'unknown name'() {
    const object = dynamic(real(), five());
    return loop((i) => i + (object.unknown ?? 1));
  },
  '`in`'() {
    const object = dynamic(real(), five());
    return loop((i) => i + Number('add_one' in object));
  },
  'guarded ghost call': () => calling(dynamic({}, [rule(/^add_(\w+)$/, add, { when: () => true })])),
  '`Map#get` through a layer'() {
    const map = dynamic(new Map([['one', 1]]), one());
    return loop((i) => i + map.get('one'));
  },
  '`Reflect.get` Proxy': () =>
    adding(new Proxy(real(), { get: (target, name, receiver) => Reflect.get(target, name, receiver) })),
  'real method': () => adding(dynamic(real(), five())),
  'hand-written wrapping Proxy': () => adding(wrappingProxy(real())),
  '`around` through `dynamic`': () => adding(dynamic(real(), [around('add', passOn)])),
  'wrapper assigned by hand'() {
    const object = real();
    object.add = wrapByHand(object.add, 'add');
    return adding(object);
  },
  '`around` through `patch`': () => adding(patched(real(), [around('add', passOn)])),
  'hand-written suffix Proxy': () => addingWithDepth(depthProxy(real())),
  '`x_with_depth`': () => addingWithDepth(dynamic(real(), [suffix('_with_depth', trackDepth)])),
};

export const rows = [
  ['bare Proxy'],
  ['warm ghost call', 'bare Proxy', 1.5],
  ['real method', '`Reflect.get` Proxy', 1.3],
  ['`around` through `dynamic`', 'hand-written wrapping Proxy', 1.5],
  ['`around` through `patch`', 'wrapper assigned by hand', 2],
  ['`x_with_depth`', 'hand-written suffix Proxy', 1.5],
  ['warm ghost call, busy process', 'bare Proxy'],
  ['through 10 layers', 'warm ghost call', 1.2],
  ['among 100 rules', 'warm ghost call', 1.2],
  ['200 ghosts in turn', 'bare Proxy, 200 names in turn'],
  ['wrap and call once', 'hand-written, wrap and call once', 5],
  ...['hand-written regex Proxy', 'js-magic', 'method-missing'].map((peer) => [peer, 'warm ghost call']),
  ['wrapping a new function', 'wrap and call once', 2],
  ['10,000 exact rules, each called once', '1,000 exact rules, each called once', 15],
  ['first call of a new name', 'bare Proxy', 120],
  ['`in`', 'bare Proxy', 2],
  ['guarded ghost call', 'bare Proxy', 2.5],
  ...['real member', 'unknown name', '`Map#get` through a layer'].map((name) => [name, 'bare Proxy']),
];
