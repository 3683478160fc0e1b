import { runInNewContext } from 'node:vm';
import {
  around,
  attribute,
  dynamic,
  explain,
  mixin,
  NoMethodError,
  patch,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';

class Shop {
  data = 1;
  Model = class {};
  get lazy() {
    return () => 1;
  }
  buy(count: number) {
    return this.data + count;
  }
}
const pass = ({ next }: any) => next();
const catchAll = rule(/.*/, () => 1);

describe('respondsTo and send', () => {
  test('work on any value', () => {
    expect([send(new Shop(), 'buy', 2), send('abc', 'slice', 1), send(Math, 'max', 1, 2)]).toEqual([
      3,
      'bc',
      2,
    ]);
    expect([send([1, 2], 'toString'), send({ valueOf: () => 1 }, 'valueOf')]).toEqual(['1,2', 1]);
    expect(thrownBy(() => send(null, 'buy')).message).toBe('null has no method "buy".');
    expect([respondsTo(undefined, 'toString'), respondsTo(Object.create(null), 'a')]).toEqual([false, false]);
  });

  const DANGEROUS = [
    'constructor',
    '__proto__',
    'toString',
    'hasOwnProperty',
    '__defineGetter__',
    'data',
    'lazy',
    'Model',
  ];
  test.each<[string, object, string[]]>([
    ['an instance', new Shop(), DANGEROUS],
    ['a catch-all', dynamic(new Shop(), [catchAll]), DANGEROUS],
    ['exact wrappers', dynamic(new Shop(), [around(DANGEROUS, pass)]), DANGEROUS],
    [
      'exact ghosts',
      dynamic(Object.create(null), [rule(['constructor', '__proto__'], () => 1)]),
      ['constructor', '__proto__'],
    ],
    ['an attribute', dynamic({}, [attribute('fn', { get: () => () => 1 })]), ['fn']],
    ['a class', dynamic(Shop, [catchAll]), ['call', 'apply', 'bind', 'constructor', 'caller', 'prototype']],
    ['another realm', runInNewContext('(function () {})'), ['call', 'constructor', 'toString', 'valueOf']],
    ['names that are not strings', new Shop(), [['buy'], Symbol.iterator, undefined, 1] as any],
  ])('refuse what a request must not reach: %s', (_, object, names) => {
    for (const name of names) {
      expect(respondsTo(object, name)).toBe(false);
      expect(thrownBy(() => send(object, name))).toBeInstanceOf(NoMethodError);
    }
  });

  test("someone else's proxy that claims every name is taken at its word", () => {
    expect(send(new Proxy({}, { has: () => true, get: () => () => 1 }), 'anything')).toBe(1);
  });

  test('a ghost may have the name of a method of functions', () => {
    expect(send(dynamic({}, [catchAll]), 'apply')).toBe(1);
  });

  test('the error names the receiver and the three nearest methods', () => {
    expect(thrownBy(() => send(new Shop(), 'by')).message).toBe(
      'Shop has no method "by". Did you mean "buy"?',
    );
    expect(thrownBy(() => send(Shop, 'x')).message).toBe('Shop has no method "x".');
    expect(thrownBy(() => send(Object.create(null), 'x')).message).toBe(
      'an instance of Object has no method "x".',
    );
    const object = dynamic({}, [
      rule(['abcdefgxyz', 'abcdefghyz', 'abcdefghi', 'abcdefghijk', 'abcdefwxyz'], () => 1),
    ]);
    expect(thrownBy(() => send(object, 'abcdefghij')).suggestions).toEqual([
      'abcdefghi',
      'abcdefghijk',
      'abcdefghyz',
    ]);
    expect(thrownBy(() => send(object, 'abcdwxyzij')).suggestions).toEqual([]);
    expect(thrownBy(() => send({}, 'toStrin')).suggestions).toEqual([]);
    expect(thrownBy(() => send(new (mixin(Shop, [rule('a_{b}', () => 1)]))(), 'x')).message).toBe(
      'Shop has no method "x". Tried: a_{b}',
    );
  });

  test('a name of a megabyte is refused in a short message that names the limit', () => {
    const name = 'a'.repeat(1e6);
    for (const work of [
      () => send(dynamic({}, [catchAll]), name),
      () => dynamic({} as any, [], { strict: /a/ })[name],
    ]) {
      const { message } = thrownBy(work);
      expect(message).toBe(`Object has no method "${'a'.repeat(100)}...". The limit is 1024 characters.`);
    }
  });
});

describe('explain', () => {
  test('lists what would answer, in order, with its layer', () => {
    const shared = around('buy', pass);
    const base = dynamic(new Shop(), [shared, rule(/^b/, () => 1)], { name: 'base' });
    const top = dynamic(
      dynamic(dynamic(base, [shared]), [], { name: 'empty' }),
      [suffix('_x', pass), shared],
      { name: 'top' },
    );
    expect(explain(top, 'buy')).toEqual([
      { kind: 'around', layer: 'top', pattern: 'buy' },
      { kind: 'around', layer: undefined, pattern: 'buy' },
      { kind: 'around', layer: 'base', pattern: 'buy' },
      { kind: 'member', layer: undefined, pattern: undefined },
    ]);
    expect(explain(top, 'bid')).toEqual([{ kind: 'rule', layer: 'base', pattern: /^b/ }]);
    expect(explain(top, 'data_x')).toEqual([]);
    expect(explain(top, 'buy_x')[0]).toEqual({ kind: 'suffix', layer: 'top', pattern: '_x' });
    expect(() => explain(top, 1 as any)).toThrow('explain: the name must be a string');
  });

  test('finds nothing on null or undefined', () => {
    expect([explain(null, 'toString'), explain(undefined, 'toString')]).toEqual([[], []]);
  });

  test('follows a proxy into a patch and a mixin, also once the ghost is an ordinary method', () => {
    const shop = new (mixin(Shop, [rule('a_{b}', () => 1)]))();
    patch(shop, [rule('a_b', pass)]);
    const top = dynamic(shop, [rule(/^a_/, pass)], { name: 'top' });
    for (let turn = 0; turn < 2; turn++) {
      expect(explain(top, 'a_b').map(({ layer }) => layer)).toEqual(['top', 'patch', 'mixin']);
      expect(top.a_b()).toBe(1);
    }
  });
});
