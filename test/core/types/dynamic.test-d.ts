import { type Call, dynamic, rule } from 'ghost-methods';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

test('keeps private members, call signatures and array types', () => {
  expectTypeOf(dynamic(store, [rule('x', () => 1)])).toExtend<Store>();
  expectTypeOf(dynamic((n: number) => n, [rule('x', () => 1)])(1)).toEqualTypeOf<number>();
  expectTypeOf(dynamic([1], [rule('x', () => 1)])[0]).toEqualTypeOf<number>();
  expectTypeOf(new (dynamic(Store, [rule('x', () => 1)]))('a')).toEqualTypeOf<Store>();
});

test('a real member wins over a ghost, and a newer ghost over an older', () => {
  const base = dynamic(store, [rule('load', () => true), rule('x', () => 1)]);
  expectTypeOf(base.load).toEqualTypeOf<(id: number) => string>();
  expectTypeOf(dynamic(base, [rule('x', () => 'text')]).x()).toEqualTypeOf<string>();
});

test('takes rules that were made beforehand', () => {
  const rules = [rule('a', () => 1), rule('b', ({ self }: Call<Store, 'b'>) => self.path)];
  const object = dynamic(store, rules);
  expectTypeOf(object.a()).toEqualTypeOf<number>();
  expectTypeOf(object.b()).toEqualTypeOf<string>();
  // @ts-expect-error the second rule needs a Store
  dynamic({}, rules);
});

test('a handler that returns self can be chained', () => {
  const paint = dynamic({ red: 0 }, [rule('with_{colour}', ({ self }, _amount: number) => self)]);
  expectTypeOf(paint.with_red(1).with_green(2).red).toEqualTypeOf<number>();
});

test('refuses wrong calls', () => {
  // @ts-expect-error not an object
  dynamic(1, []);
  // @ts-expect-error not a rule
  dynamic({}, [() => 1]);
  // @ts-expect-error not an option
  dynamic({}, [], { strikt: true });
  // @ts-expect-error not a pattern
  rule(1, () => 1);
  // @ts-expect-error no such group
  rule('a_{b}', ({ groups }) => groups.c);
  // @ts-expect-error no such member
  dynamic(store, [rule('x', ({ self }) => self.nope)]);
});
