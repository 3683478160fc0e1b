import { around, dynamic, rule, suffix } from 'ghost-methods';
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

const calling = (object) => loop((i) => object.add_one(i));
const inTurn = (object) => loop((i) => object[names[i % 200]](i));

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
  '`around`'() {
    const object = dynamic(real(), [around('add', ({ next }, i) => next(i))]);
    return loop((i) => object.add(i));
  },
  '`x_with_depth`'() {
    const object = dynamic(real(), [suffix('_with_depth', trackDepth)]);
    return loop((i) => object.add_with_depth(i));
  },
};

export const rows = [
  ['bare Proxy'],
  ['warm ghost call', 'bare Proxy', 1.5],
  ['warm ghost call, busy process', 'bare Proxy'],
  ['through 10 layers', 'warm ghost call', 1.2],
  ['among 100 rules', 'warm ghost call', 1.2],
  ['200 ghosts in turn', 'bare Proxy, 200 names in turn'],
  ['wrap and call once', 'hand-written, wrap and call once', 5],
  ...['hand-written regex Proxy', 'js-magic', 'method-missing'].map((peer) => [peer, 'warm ghost call']),
  ...[
    'first call of a new name',
    'real member',
    'unknown name',
    '`in`',
    'guarded ghost call',
    '`Map#get` through a layer',
    '`around`',
    '`x_with_depth`',
  ].map((name) => [name, 'bare Proxy']),
];
