import { dynamic, rule } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { answer } from '../fixtures.js';

const matchOf = (pattern: any, name: string) => {
  const object: any = dynamic({}, [rule(pattern, ({ captures, groups }: any) => ({ captures, groups }))]);
  return name in object ? object[name]() : undefined;
};

describe('patterns', () => {
  test.each<[unknown, string, string[] | undefined, object?]>([
    [/^a_(?<x>\w)(\w)?/, 'a_b', ['b', undefined as any], { x: 'b' }],
    [/b/i, 'ABC', []],
    ['say_{word}', 'say_a_b', ['a_b'], { word: 'a_b' }],
    ['say_{word}', 'say_', undefined],
    ['say_{word}', 'xsay_a', undefined],
    ['{word}_it', 'a_it', ['a'], { word: 'a' }],
    ['{word}_it', 'a_it_', undefined],
    ['{a}_to_{b}', 'x_to_y_to_z', ['x_to_y', 'z'], { a: 'x_to_y', b: 'z' }],
    ['{a}_to_{b}', '_to_b', undefined],
    ['{a}_to_{b}', 'a_to_', undefined],
    ['{a}_to_{b}', 'a_at_b', undefined],
    ['{a}{b}', 'xyz', ['xy', 'z'], { a: 'xy', b: 'z' }],
    ['{a}{b}', 'x', undefined],
    ['ab{x}ba', 'aba', undefined],
    ['a.{x}(', 'a.\n(', ['\n'], { x: '\n' }],
    ['a.{x}(', 'ab1(', undefined],
    ['a{1,2}', 'a{1,2}', []],
    ['exact', 'exactly', undefined],
    [['a', 'b_{c}'], 'b_{c}', []],
    [['a', 'b_{c}'], 'b_d', undefined],
  ])('%o on %j', (pattern, name, captures, groups = {}) => {
    expect(matchOf(pattern, name)).toEqual(captures && { captures, groups });
  });

  test('only an exact name reaches a reserved one', async () => {
    expect([matchOf(/^then$/, 'then'), matchOf('th{rest}', 'then'), matchOf('{any}', '@@x')]).toEqual(
      Array(3).fill(undefined),
    );
    expect(matchOf(/./, 'x@@')).toBeDefined();
    expect('toString' in dynamic(Object.create(null), [answer(/./)])).toBe(false);
    expect(Symbol.iterator in dynamic({}, [answer(/./)])).toBe(false);
    expect(await dynamic({}, [rule('then', (_, resolve: (n: number) => void) => resolve(1))])).toBe(1);
  });

  test('a name over 1,024 characters matches only as an exact name', () => {
    const [longest, longer] = ['a'.repeat(1024), 'a'.repeat(1025)];
    expect([/a/, '{a}'].map((pattern) => [!!matchOf(pattern, longest), !!matchOf(pattern, longer)])).toEqual(
      Array(2).fill([true, false]),
    );
    expect(matchOf(longer, longer)).toBeDefined();
  });

  test('a template that would make a regex backtrack for ever is quick', () => {
    const pattern = `${Array.from({ length: 60 }, (_, index) => `{w${index}}a`).join('')}b{last}`;
    expect(matchOf(pattern, 'a'.repeat(1024))).toBeUndefined();
  });

  test('a handler cannot spoil the next call, nor a later change to the list the rule', () => {
    const names = ['a'];
    const object: any = dynamic({}, [
      rule(/^x(?<n>.)/, ({ captures, groups }) => [
        Reflect.set(captures, 0, ''),
        Reflect.set(groups, 'n', ''),
      ]),
      answer(names),
    ]);
    names.push('b');
    expect([object.x1(), 'b' in object]).toEqual([[false, false], false]);
  });
});
