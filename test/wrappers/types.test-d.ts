import { around, type Call, dynamic, type Match, prefix, rule, suffix } from 'ghost-methods';
import { memoize, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { expectTypeOf, test } from 'vitest';

declare const api: { count(of: string): number; fetch(): Promise<string>; size: number };

test('wrappers keep signatures', () => {
  const object = dynamic(api, [
    suffix('_with_depth', trackDepth),
    suffix('_cached', memoize()),
    around(
      /./,
      trace(() => {}),
    ),
  ]);
  expectTypeOf(object.count_with_depth).toEqualTypeOf<(of: string) => number>();
  expectTypeOf(object.fetch_cached_with_depth).toEqualTypeOf<() => Promise<string>>();
  // @ts-expect-error wrong argument
  object.count_with_depth(1);
});

test('wrappers fit every kind of pattern', () => {
  const logged = ({ name, next }: Call, ...args: unknown[]) => [name.length, next(...args)];
  const when = ({ name }: Match) => name.length;
  const object = dynamic(api, [
    around('count', trackDepth),
    around('count', memoize()),
    around(
      'count',
      rescue(() => 0),
    ),
    around('count', logged, { when }),
    around(
      'count_{what}',
      trace(() => {}),
    ),
    around(['count', 'fetch'], trackDepth),
    rule('ghost', logged, { when }),
  ]);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<keyof typeof api | 'ghost'>();
});

test('rescue widens the result, and types the error', () => {
  const object = dynamic(api, [
    prefix(
      'try',
      rescue(() => null),
    ),
  ]);
  expectTypeOf(object.tryCount('a')).toEqualTypeOf<number | null>();
  expectTypeOf(object.tryFetch()).toEqualTypeOf<Promise<string | null>>();
  rescue((error) => expectTypeOf(error).toEqualTypeOf<RangeError>(), { only: [RangeError] });
  rescue((error) => expectTypeOf(error).toBeUnknown());
});

test('refine returns what its function does', () => {
  expectTypeOf(refine(api, [around('count', ({ next }, of) => next(of) + 1)], async () => 1)).toEqualTypeOf<
    Promise<number>
  >();
});
