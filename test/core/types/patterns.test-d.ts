import { regex } from 'arkregex';
import { dynamic, rule } from 'ghost-methods';
import { expectTypeOf, test } from 'vitest';

test('an exact name and a list add those names with the signature of the handler', () => {
  const object = dynamic({ n: 1 }, [
    rule('greet', (_, who: string, times?: number) => who.repeat(times ?? 1)),
    rule(['up', 'down'], ({ name }) => name),
  ]);
  expectTypeOf(object.greet).toEqualTypeOf<(who: string, times?: number) => string>();
  expectTypeOf(object.up).toEqualTypeOf<() => 'up' | 'down'>();
  expectTypeOf<keyof typeof object>().toEqualTypeOf<'n' | 'greet' | 'up' | 'down'>();
  // @ts-expect-error wrong argument
  object.greet(1);
  // @ts-expect-error no such name
  object.sideways();
});

test('a template adds its names and types groups, captures and self', () => {
  const object = dynamic({ n: 1 }, [
    rule(
      '{verb}_to_{noun}',
      ({ groups, captures, self, name, next }) => {
        expectTypeOf(groups).toEqualTypeOf<Readonly<Record<'verb' | 'noun', string>>>();
        expectTypeOf(captures).toEqualTypeOf<readonly [string, string]>();
        expectTypeOf(self).toEqualTypeOf<{ n: number }>();
        expectTypeOf(name).toEqualTypeOf<`${string}_to_${string}`>();
        expectTypeOf(next).toEqualTypeOf<(...args: unknown[]) => unknown>();
        return self.n;
      },
      { when: (match, target) => match.groups.verb.length > target.n },
    ),
  ]);
  expectTypeOf(object.go_to_bed).toEqualTypeOf<() => number>();
  // @ts-expect-error does not fit the template
  object.go_bed();
});

test('braces that hold no word are literal', () => {
  const object = dynamic({}, [rule('a{1,2}', () => 1), rule('b{}', () => 1)]);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<'a{1,2}' | 'b{}'>();
});

test('a regex adds an index signature and leaves real members alone', () => {
  const base = dynamic({ name: 'Ada' }, [
    rule(/^say_(\w+)$/, ({ captures, self }) => self.name + captures[0]),
  ]);
  const loud = dynamic(base, [rule('shout_{word}', ({ self }) => self.say_it().length)]);
  expectTypeOf(loud.name).toEqualTypeOf<string>();
  expectTypeOf(loud.say_hello).toEqualTypeOf<() => string>();
  expectTypeOf(loud.shout_hello).toEqualTypeOf<() => number>();
});

test('a regex that carries its names adds just those', () => {
  const object = dynamic({}, [rule(regex('^(?<way>up|down)_one$'), ({ groups }) => groups.way)]);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<'up_one' | 'down_one'>();
  expectTypeOf(object.up_one()).toEqualTypeOf<'up' | 'down'>();
});
