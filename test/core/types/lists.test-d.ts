import { around, dynamic, hide, mixin, patch, type Rule, rule, suffix } from 'ghost-methods';
import { refine } from 'ghost-methods/wrappers';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

const list = [rule('a', () => 1), rule('b', () => 'b')];
const tuple = [rule('a', () => 1), rule('b', () => 'b')] as const;
const opaque: Rule[] = [around(/./, ({ next }) => next())];

test('a rule may follow a spread, and sees self', () => {
  const afterList = dynamic(store, [...list, rule('x', ({ self }) => self.size)]);
  expectTypeOf([afterList.a(), afterList.x()] as const).toEqualTypeOf<readonly [number, number]>();
  expectTypeOf(dynamic(store, [...tuple, rule('x', ({ self }) => self.size)]).x()).toEqualTypeOf<number>();
  expectTypeOf(dynamic(store, [...opaque, rule('x', ({ self }) => self.size)]).x()).toEqualTypeOf<number>();
  expectTypeOf(dynamic(store, [...list, rule('x', () => true)]).x()).toEqualTypeOf<boolean>();
  // @ts-expect-error no such member
  dynamic(store, [...list, rule('x', ({ self }) => self.nope)]);
});

test('spreads may stand anywhere', () => {
  const object = dynamic(store, [
    rule('x', ({ self }) => self.size),
    ...list,
    rule('y', ({ self }) => self.path),
    ...opaque,
    suffix('_1', ({ next }) => next()),
    suffix('_2', ({ next }) => next()),
  ]);
  expectTypeOf([object.x(), object.y_1(), object.b_2_1()] as const).toEqualTypeOf<
    readonly [number, string, string]
  >();
});

test('the rules after a spread keep their order', () => {
  const object = dynamic(store, [
    ...list,
    rule('x', () => true),
    rule('x', () => 1),
    hide('y'),
    rule('y', () => 1),
  ]);
  expectTypeOf(object.x()).toEqualTypeOf<boolean>();
  expectTypeOf(object).not.toHaveProperty('y');
});

test('mixin, patch and refine take the same lists', () => {
  const Mixed = mixin(Store, [...list, rule('x', ({ self }) => self.size)]);
  expectTypeOf(new Mixed('a').x()).toEqualTypeOf<number>();
  patch(store, [...list, rule('x', ({ self }) => self.size)]);
  refine(store, [...list, rule('x', ({ self }) => self.size)], () => {});
});

test('a rule may follow a spread that depends on a condition', () => {
  const object = dynamic(store, [...(store.size > 0 ? list : []), rule('x', ({ self }) => self.size)]);
  expectTypeOf(object.x()).toEqualTypeOf<number>();
});

test('a list of type any leaves the target as it is', () => {
  expectTypeOf(dynamic(store, [] as any).size).toEqualTypeOf<number>();
});
