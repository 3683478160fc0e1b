import { around, hide, mixin, patch, rule, suffix } from 'ghost-methods';
import { expectTypeOf, test } from 'vitest';
import { Store } from './store.js';

test('mixin keeps the constructor, statics and private members', () => {
  class Sub extends mixin(Store, [
    rule('peek_{key}', ({ self }) => self.size),
    suffix('_a', ({ next }) => next()),
  ]) {
    more() {
      return this.peek_it();
    }
  }
  expectTypeOf(new Sub('a').more()).toEqualTypeOf<number>();
  expectTypeOf(new Sub('a').load_a).toEqualTypeOf<Store['load']>();
  expectTypeOf(new Sub('a')).toExtend<Store>();
  expectTypeOf(Sub.open()).toEqualTypeOf<Store>();
  // @ts-expect-error the constructor takes a path
  new Sub(1);
  expectTypeOf(new (mixin(Store, [hide('load')]))('a')).not.toHaveProperty('load');
});

test('patch infers self and can be disposed', () => {
  using patched = patch(Store, [
    around('open', ({ next, self }) =>
      expectTypeOf([self, next()] as const).toEqualTypeOf<readonly [typeof Store, Store]>(),
    ),
  ]);
  expectTypeOf(patched.restore).toEqualTypeOf<() => void>();
});
