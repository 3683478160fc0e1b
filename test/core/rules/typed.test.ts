import { around, attribute, hide, prefix, rule, suffix, typed } from 'ghost-methods';
import { expect, test } from 'vitest';

const handler = () => 1;

test('it returns the rule that it is given', () => {
  const rules = [
    rule(/./, handler),
    attribute('a', { get: handler }),
    suffix('_a', handler),
    prefix('a_', handler),
  ];
  for (const [index, same] of rules.map(typed).entries()) expect(same).toBe(rules[index]);
});

test.each([
  ['an around', () => typed(around('a', handler)), 'must be one that adds names; received "around"'],
  ['a hide', () => typed(hide('a')), 'must be one that adds names; received "hide"'],
  ['a handler', () => typed(handler), 'must be a rule'],
  ['a list', () => typed([rule('a', handler)]), 'must be a rule'],
  ['nothing', () => typed(), 'must be a rule'],
  ['options', () => typed(rule('a', handler), { when: handler }), 'takes no options'],
])('it refuses %s', (_, make, message) => {
  expect(make).toThrow(TypeError);
  expect(make).toThrow(message);
});
