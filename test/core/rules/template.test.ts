import { types } from 'node:util';
import fc from 'fast-check';
import {
  around,
  attribute,
  dynamic,
  explain,
  hide,
  mixin,
  patch,
  rule,
  send,
  suffix,
  template,
} from 'ghost-methods';
import { describe, expect, test } from 'vitest';

const echo = (pattern) => dynamic({}, [rule(pattern, ({ groups }) => groups)]);
const numbered = (start, length) => Array.from({ length }, (_, index) => start + index);
const hasProxy = (object) =>
  object !== null && (types.isProxy(object) || hasProxy(Object.getPrototypeOf(object)));

function suggestionsFor(object, name) {
  try {
    return send(object, name);
  } catch (error) {
    return error.suggestions;
  }
}

describe('names', () => {
  test('a placeholder ranges over a list or the keys of an object, as it is or capitalised', () => {
    const pattern = template('{verb}{Noun}', { verb: ['get', 'drop'], noun: { userId: 1, état: 2 } });
    const object = dynamic({}, [rule(pattern, ({ name, captures, groups }) => [name, captures, groups])]);
    expect(object.getUserId()).toEqual(['getUserId', ['get', 'userId'], { verb: 'get', noun: 'userId' }]);
    const names = ['dropÉtat', 'getuserId', 'GetUserId', 'getUser', 'getUserIds', 'xgetUserId'];
    expect(names.filter((name) => name in object)).toEqual(['dropÉtat']);
  });

  test('values are literal, and may be empty or repeated', () => {
    const object = echo(template('a.{b}', { b: ['', '(.*)', '{c}', '(.*)'] }));
    expect([object['a.'](), object['a.(.*)'](), object['a.{c}']()]).toEqual([
      { b: '' },
      { b: '(.*)' },
      { b: '{c}' },
    ]);
    expect(['a.x' in object, 'ax' in object]).toEqual([false, false]);
    expect('a' in echo(template('a{b}', { b: [] }))).toBe(false);
  });

  test('a key that has a capital stands for its values as they are', () => {
    expect(echo(template('on_{Event}', { Event: ['pay'] })).on_pay()).toEqual({ Event: 'pay' });
  });

  test('a placeholder without values is open-ended, and the longest value wins beside it', () => {
    const object = echo(template('{verb}_{Rest}', { verb: ['find', 'find_all'] }));
    expect(object.find_all_cars()).toEqual({ verb: 'find_all', Rest: 'cars' });
    expect(object.find_all()).toEqual({ verb: 'find', Rest: 'all' });
    expect(['find_', 'get_x', `find_${'x'.repeat(1024)}`].filter((name) => name in object)).toEqual([]);
  });

  test('only exact names may be reserved ones', () => {
    expect('toJSON' in echo(template('to{Format}', { format: ['JSON'] }))).toBe(true);
    expect('toJSON' in echo(template('{verb}{Format}', { verb: ['to'] }))).toBe(false);
  });

  test('the values are read once', () => {
    const [list, keyed] = [['a'], { x: 1 }];
    const pattern = template('{list}_{keyed}', { list, keyed });
    list[0] = 'b';
    keyed.y = 2;
    expect(['a_x', 'b_x', 'a_y'].filter((name) => name in echo(pattern))).toEqual(['a_x']);
  });
});

describe('as a pattern', () => {
  const pattern = template('can{Event}', { event: ['pay', 'ship'] });

  test('it serves attribute, around, hide, suffix and strict', () => {
    const real = { canPay: () => 'real', other: () => 'other' };
    expect(dynamic({}, [attribute(pattern, { get: ({ groups }) => groups.event })]).canShip).toBe('ship');
    const wrapped = dynamic(real, [around(pattern, ({ groups, next }) => `${groups.event} ${next()}`)]);
    expect([wrapped.canPay(), wrapped.other()]).toEqual(['pay real', 'other']);
    expect(Object.keys(dynamic(real, [hide(pattern)]))).toEqual(['other']);
    expect(dynamic(echo(pattern), [suffix('_x', ({ next }) => next())]).canPay_x()).toEqual({ event: 'pay' });
    const strict = dynamic({}, [], { strict: pattern });
    expect(strict.canFly).toBeUndefined();
    expect(() => strict.canPay).toThrow('has no method "canPay"');
  });

  test('errors offer its names, and they and explain show its text', () => {
    expect(() => send(echo(pattern), 'canPya')).toThrow('Did you mean "canPay"? Tried: can{Event}');
    expect(explain(echo(pattern), 'canPay')).toEqual([
      { kind: 'rule', layer: undefined, pattern: 'can{Event}' },
    ]);
  });

  test('on a class it needs a Proxy only if it is open-ended', () => {
    const instance = new (mixin(class {}, [rule(pattern, ({ groups }) => groups.event)]))();
    expect([instance.canShip(), hasProxy(instance)]).toEqual(['ship', false]);
    const object = {};
    const { restore } = patch(object, [rule(template('{a}_{b}', { a: ['x'] }), ({ groups }) => groups.b)]);
    expect([object.x_y(), hasProxy(object)]).toEqual(['y', true]);
    restore();
    expect('x_y' in object).toBe(false);
  });
});

describe('a large product', () => {
  // Its 10^12 names could not be listed.
  const values = Object.fromEntries([...'abcdef'].map((key) => [key, numbered(key, 100)]));
  const pattern = template('by_{a}{B}{C}_{d}_{e}_{f}', values);

  test('is matched exactly, on objects and on classes', () => {
    const instance = new (mixin(class {}, [rule(pattern, ({ groups }) => groups)]))();
    for (const object of [echo(pattern), instance]) {
      expect(Object.values(object.by_a1B10C99_d0_e5_f77()).join()).toBe('a1,b10,c99,d0,e5,f77');
      expect('by_a1B10C100_d0_e5_f77' in object).toBe(false);
    }
  });

  test('is offered by did-you-mean', () => {
    for (const wrong of ['bi_a1B2C3_d4_e5_f6', 'by_a1b2C3_d4_e5_f6', 'by_a1B2C3_d4_e5_g6']) {
      expect(suggestionsFor(echo(pattern), wrong)[0]).toBe('by_a1B2C3_d4_e5_f6');
    }
  });

  test('is searched for two combinations with one name', () => {
    const digits = numbered('', 100);
    expect(() => template('{a}_{b}_{c}_{d}_{e}{f}', { ...values, e: digits, f: digits })).toThrow(
      'both spell',
    );
  });

  test('needs no Proxy on a class up to 10,000 names', () => {
    const needsProxy = (length) => {
      const names = template('{a}{b}', { a: values.a, b: numbered('b', length) });
      return hasProxy(new (mixin(class {}, [rule(names, () => {})]))());
    };
    expect([needsProxy(100), needsProxy(101)]).toEqual([false, true]);
  });
});

test.each([
  [[1, {}], 'the text must be a string'],
  [['', {}], 'each name must be a string that is not empty'],
  [['{a}', { a: [''] }], 'each name must be a string that is not empty'],
  [['{a}'], 'the values must be an object'],
  [['{a}', ['x']], 'the values must be an object'],
  [['{a}', { b: ['x'] }], 'each key of the values must be a placeholder in "{a}"; received "b"'],
  [['{a}', { A: ['x'] }], 'must be a placeholder'],
  [['{a}', { a: 'x' }], 'the values of "a" must be an array or an object'],
  [['{a}', { a: undefined }], 'must be an array or an object'],
  [['{a}', { a: new Set(['x']) }], 'must be an array or an object'],
  [['{a}', { a: [1] }], 'the values of "a" must be strings'],
  [['{a}_{A}', { a: ['x'] }], 'free of repeats'],
  [['{A}', { a: ['pay', 'Pay'] }], 'both spell "Pay"'],
  [['to_{a}{b}', { a: ['x', 'xy'], b: ['yz', 'z'] }], 'both spell "to_xyz"'],
  [['{a}{b}_{c}', { a: ['x', 'xy'], b: ['yz', 'z'] }], 'both spell "xyz_{c}"'],
  [['{a}', {}, { when: true }], 'takes no options'],
])('template(...%j) is refused', (args, message) => {
  expect(() => template(...args)).toThrow(TypeError);
  expect(() => template(...args)).toThrow(message);
});

describe('against the obvious way', () => {
  const word = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength });
  const list = fc.uniqueArray(word(3), { maxLength: 4 });
  const slots = (values) => fc.array(fc.record({ values, after: word(1) }), { minLength: 1, maxLength: 4 });
  const options = { seed: 10, numRuns: 2000 };
  const make = (given) =>
    template(
      `_${given.map(({ after }, index) => `{p${index}}${after}`).join('')}`,
      Object.fromEntries(given.flatMap(({ values }, index) => (values ? [[`p${index}`, values]] : []))),
    );

  test('it refuses just the templates whose expansion has a repeat, and reads every name of the others', () => {
    const property = fc.property(slots(list), (given) => {
      const all = given.reduce(
        (found, { values, after }) =>
          found.flatMap(([name, ...taken]) => values.map((value) => [name + value + after, ...taken, value])),
        [['_']],
      );
      if (new Set(all.map(([name]) => name)).size < all.length) {
        expect(() => make(given)).toThrow('both spell');
        return;
      }
      const object = echo(make(given));
      expect(all.map(([name]) => [name, ...Object.values(object[name]())])).toEqual(all);
    });
    fc.assert(property, options);
  });

  test('with open placeholders, it reads a name as its regex does', () => {
    const property = fc.property(slots(fc.option(list, { freq: 2 })), word(8), (given, rest) => {
      let pattern;
      try {
        pattern = make(given);
      } catch (error) {
        fc.pre(!error.message.includes('both spell'));
      }
      const groups = echo(pattern)[`_${rest}`]?.();
      expect(groups && Object.values(groups)).toEqual(pattern.exec(`_${rest}`)?.slice(1));
    });
    fc.assert(property, options);
  });
});
