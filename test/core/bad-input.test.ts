import { around, attribute, dynamic, hide, mixin, patch, prefix, rule, suffix } from 'ghost-methods';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';
import { answer, mark } from './fixtures.js';

test.each<[() => unknown, string]>([
  [() => dynamic(null as any, []), 'dynamic: the target must be an object or a function; received null'],
  [
    () => dynamic({}, answer('a') as any),
    'dynamic: the rules must be an array; received an instance of Object',
  ],
  [() => dynamic({}, [undefined as any]), 'dynamic: each of the rules must be a rule; received undefined'],
  [() => dynamic({}, [[answer('a')] as any]), 'must be a rule; received an instance of Array'],
  [() => dynamic({}, [], null as any), 'dynamic: the options must be an object; received null'],
  [
    () => dynamic({}, [], { strikt: 1 } as any),
    'each option must be one of name, strict, receiver; received "strikt"',
  ],
  [() => dynamic({}, [], { name: 1 as any }), 'dynamic: name must be a string; received 1'],
  [
    () => dynamic({}, [], { strict: 'yes' as any }),
    'dynamic: strict must be a boolean or a RegExp; received "yes"',
  ],
  [
    () => dynamic({}, [], { receiver: 'self' as any }),
    'receiver must be auto, proxy or target; received "self"',
  ],
  [() => answer(1), 'rule: the pattern must be a RegExp, a string or an array of strings; received 1'],
  [() => answer(''), 'received ""'],
  [() => answer([/a/]), 'received an instance of RegExp'],
  [() => answer('{a}_{a}'), 'rule: the pattern must be free of repeats; received "{a}_{a}"'],
  [() => rule('a', 'b' as any), 'rule: the handler must be a function; received "b"'],
  [() => rule('a', () => 1, { when: true as any }), 'rule: when must be a function; received true'],
  [() => rule('a', () => 1, { if: 1 } as any), 'one of when'],
  [() => around('a', undefined as any), 'around: the handler must be a function'],
  [() => attribute('a', {} as any), 'attribute: get must be a function; received undefined'],
  [() => attribute('a', { get() {}, set: 1 as any }), 'attribute: set must be a function'],
  [() => attribute('a', (() => 1) as any), 'attribute: the accessors must be an object such as { get }'],
  [() => (hide as any)('a', { when: () => true }), 'hide takes no options'],
  [() => dynamic({}, [rule('a', () => 1, { when: async () => false })]).a, 'when must be synchronous'],
  [() => hide(Symbol() as any), 'hide: the pattern'],
])('bad input is a TypeError at once (%#)', (work, message) => {
  const error = thrownBy(work);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});

test('a rule can be made by map', () => {
  expect(Object.keys(dynamic({ a: 1, b: 2, c: 3 }, ['a', 'b'].map(hide)))).toEqual(['c']);
});

test.each<[() => unknown, string]>([
  [() => (suffix as any)('_a', () => 1, { when: () => true }), 'suffix takes no options'],
  [() => (prefix as any)('a_', () => 1, { when: () => true }), 'prefix takes no options'],
  [() => (mixin as any)(Map, [], { strict: true }), 'mixin takes no options'],
  [() => (patch as any)({}, [], { name: 'a' }), 'patch takes no options'],
  [() => suffix('', mark('a')), 'suffix: the text must be a string that is not empty; received ""'],
  [() => prefix(/a/ as any, mark('a')), 'prefix: the text'],
  [() => prefix('a', null as any), 'prefix: the handler must be a function; received null'],
])('a bad affix is refused (%#)', (work, message) => expect(work).toThrow(message));
