import { around, attribute, dynamic, hide, mixin, type Pattern, rule, suffix, template } from 'ghost-methods';
import { memoize, trackDepth } from 'ghost-methods/wrappers';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

const moves = { pay: ['new', 'paid'], ship: ['paid', 'shipped'] } as const;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const hundred: Record<`v${Digit}${Digit}`, true>;

test('its names are exact, and its groups are the values as given', () => {
  const order = dynamic({ state: 'new' }, [
    rule(template('can{Event}', { event: moves }), ({ self, groups, captures, name }) => {
      expectTypeOf(groups).toEqualTypeOf<{ readonly event: 'pay' | 'ship' }>();
      expectTypeOf(captures).toEqualTypeOf<readonly ['pay' | 'ship']>();
      expectTypeOf(name).toEqualTypeOf<'canPay' | 'canShip'>();
      return moves[groups.event][0] === self.state;
    }),
  ]);
  expectTypeOf<keyof typeof order>().toEqualTypeOf<'state' | 'canPay' | 'canShip'>();
  expectTypeOf(order.canPay()).toEqualTypeOf<boolean>();
});

test('lists, number keys, empty values and keys with a capital', () => {
  expectTypeOf(template('{verb}{All}', { verb: ['get', 'drop'], all: ['', 'all'] }).infer).toEqualTypeOf<
    'get' | 'getAll' | 'drop' | 'dropAll'
  >();
  expectTypeOf(template('is{code}', { code: { 200: 'ok' } }).infer).toEqualTypeOf<'is200'>();
  expectTypeOf(template('{Key}', { Key: ['a'] }).infer).toEqualTypeOf<'a'>();
  expectTypeOf(template('a_{b}', { b: [] }).infer).toBeNever();
});

test('what is not known stays open-ended', () => {
  const open = template('{verb}_{Rest}', { verb: ['get'] });
  expectTypeOf(open.infer).toEqualTypeOf<`get_${string}`>();
  expectTypeOf(open.inferNamedCaptures).toEqualTypeOf<{ verb: 'get'; Rest: string }>();
  expectTypeOf(template('is{Role}', { role: ['a'] as string[] }).infer).toEqualTypeOf<`is${string}`>();
  expectTypeOf(template('a_{b}' as string, { b: ['c'] })).toEqualTypeOf<RegExp>();
});

test('a product too large for the compiler is open-ended, and keeps its groups', () => {
  const two = dynamic({}, [rule(template('{a}_{b}', { a: hundred, b: hundred }), () => 1)]);
  expectTypeOf(two.v00_v99()).toEqualTypeOf<number>();
  // @ts-expect-error not a value
  two.v00_v100();
  const small = template('{a}{b}{c}', { a: ['a', 'b'], b: hundred, c: ['x', 'y', 'z'] });
  expectTypeOf(small.infer).toEqualTypeOf<`${'a' | 'b'}${keyof typeof hundred}${'x' | 'y' | 'z'}`>();
  const three = template('{a}_{b}_{c}', { a: hundred, b: hundred, c: hundred });
  expectTypeOf(three.infer).toEqualTypeOf<`${string}_${string}_${string}`>();
  expectTypeOf(three.inferNamedCaptures.c).toEqualTypeOf<keyof typeof hundred>();
  const open = template('{a}_{b}_{c}', { a: hundred, b: hundred });
  expectTypeOf(open.infer).toEqualTypeOf<`${string}_${string}_${string}`>();
});

test('it fits wherever a pattern does', () => {
  const methods = template('{method}', { method: ['load', 'echo'] });
  expectTypeOf(methods).toExtend<Pattern>();
  const rules = [
    attribute(template('is{Size}', { size: ['big'] }), { get: ({ groups }) => groups.size }),
    rule(template('to_{x}', { x: ['a'] }), trackDepth, { when: ({ groups }) => groups.x === 'a' }),
    around(methods, memoize()),
    around(methods, trackDepth),
    suffix('_again', ({ next }) => next()),
    hide(methods),
  ] as const;
  const object = dynamic(store, rules);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<
    'size' | 'path' | 'parse' | 'parse_again' | 'isBig' | 'to_a' | 'to_a_again'
  >();
  expectTypeOf(new (mixin(Store, rules))('a').isBig).toEqualTypeOf<'big'>();
});

test('generic code can pass its own values', () => {
  const predicates = <const Role extends string>(roles: readonly Role[], mine: Role) =>
    dynamic({}, [rule(template('is{Role}', { role: roles }), ({ groups }) => groups.role === mine)]);
  expectTypeOf(predicates(['admin', 'guest'], 'admin').isGuest()).toEqualTypeOf<boolean>();

  const getters = <Row extends object>(row: Row) =>
    dynamic({}, [rule(template('get_{field}', { field: row }), ({ groups }) => groups.field.length)]);
  expectTypeOf(getters({ id: 1 }).get_id()).toEqualTypeOf<number>();
});

test('refuses wrong values', () => {
  // @ts-expect-error not a placeholder
  template('can{Event}', { evnet: moves });
  // @ts-expect-error not strings
  template('is{code}', { code: [200] });
  // @ts-expect-error neither an array nor an object's keys
  template('is{code}', { code: new Set(['ok']) });
  // @ts-expect-error not a list
  template('is{code}', { code: 'ok' });
});
