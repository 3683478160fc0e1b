import { around, attribute, chain, deep, dynamic, hide, rule, send } from 'ghost-methods';
import { expect, test } from 'vitest';
import { mark } from '../fixtures.js';

const reserved = ['then', 'secret'];
const NAMES = ['inspect', 'tagName', '__v_x', 'then', 'secret', 'toString', 'constructor'];

test.each([
  rule(/./, () => 1, { reserved }),
  rule('{any}', () => 1, { reserved }),
  attribute(/./, { get: () => 1 }, { reserved }),
])('the option takes the place of the list, but not of the members of every object (%#)', (one) => {
  const object = dynamic(Object.create(null), [one]);
  expect(NAMES.filter((name) => name in object)).toEqual(['inspect', 'tagName', '__v_x']);
  expect(object[Symbol.iterator]).toBeUndefined();
});

test('it holds for that rule alone, around too', () => {
  const target = { inspect: () => 1, secret: () => 2 };
  const object = dynamic(target, [around(/./, mark('a'), { reserved }), around(/./, mark('b'))]);
  expect([object.inspect(), object.secret()]).toEqual(['a:inspect[1]', 'b:secret[2]']);
});

test.each<[string, object, string, boolean]>([
  ['a regex', dynamic({}, [rule(/./, () => 1)]), 'inspect', true],
  ['a list of its own', dynamic({}, [rule(/./, () => 1, { reserved })]), 'secret', true],
  ['a path', deep({ a: {} }, [rule('a.{name}', () => 1)]).a, 'inspect', true],
  ['a chain', chain(() => 1), 'inspect', true],
  ['a pattern that does not match', dynamic({}, [rule(/^say/, () => 1)]), 'inspect', false],
  ['a guard that declines', dynamic({}, [rule(/./, () => 1, { when: () => false })]), 'inspect', false],
  ['a hidden name', dynamic({}, [hide('inspect'), rule(/./, () => 1)]), 'inspect', false],
  ['a member of every object', dynamic({}, [rule(/./, () => 1)]), 'toString', false],
])('the error names the option only where that would help: %s', (_, object, name, helps) => {
  expect(() => send(object, name)).toThrow(
    helps ? /is reserved.*`reserved`/ : /^(?!.*reserved).*has no method/,
  );
});

test.each(['then', [1], null])('%o is no list of names', (given: any) => {
  expect(() => rule(/./, () => 1, { reserved: given })).toThrow('rule: reserved must be an array of names');
});

test('hide refuses a second name, but not the index that map passes', () => {
  for (const second of ['token', ['token'], /token/])
    expect(() => (hide as any)('password', second)).toThrow('pass a list');
  expect({ ...dynamic({ a: 1, b: 2, c: 3 }, ['a', 'b'].map(hide)) }).toEqual({ c: 3 });
});
