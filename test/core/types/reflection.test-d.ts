import { dynamic, type Explanation, explain, hide, respondsTo, rule, send, unwrap } from 'ghost-methods';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

test('reflection', () => {
  expectTypeOf(send({}, 'x', 1)).toEqualTypeOf<unknown>();
  expectTypeOf(respondsTo({}, 'x')).toEqualTypeOf<boolean>();
  expectTypeOf(explain({}, 'x')).toEqualTypeOf<Explanation[]>();
  expectTypeOf(unwrap(dynamic(dynamic(store, [rule('x', () => 1)]), [hide('load')]))).toEqualTypeOf<Store>();
  expectTypeOf(unwrap(1 as number)).toEqualTypeOf<number>();
});
