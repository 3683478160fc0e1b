import { regex } from 'arkregex';
import {
  around,
  attribute,
  type Call,
  dynamic,
  type Explanation,
  explain,
  hide,
  mixin,
  patch,
  prefix,
  respondsTo,
  type Rule,
  rule,
  send,
  suffix,
  unwrap,
} from 'ghost-methods';
import { trackDepth } from 'ghost-methods/wrappers';
import { describe, expectTypeOf, test } from 'vitest';

class Store {
  private secret = 1;
  #hidden = 2;
  size = 0;
  static open() {
    return new Store('x');
  }
  constructor(readonly path: string) {}
  load(id: number) {
    return `${id}${this.secret}${this.#hidden}`;
  }
  echo<Value>(value: Value) {
    return value;
  }
  parse(text: string): number;
  parse(count: number): string;
  parse(input: unknown) {
    return input;
  }
}
const store = new Store('a');

describe('patterns', () => {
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
});

describe('dynamic', () => {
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
});

describe('rules', () => {
  test('an attribute is read-only without set', () => {
    const object = dynamic(store, [
      attribute('twice', { get: ({ self }) => self.size * 2 }),
      attribute('label', {
        get: () => 'a',
        set: (_, value) => void expectTypeOf(value).toEqualTypeOf<string>(),
      }),
    ]);
    expectTypeOf(object.twice).toEqualTypeOf<number>();
    object.label = 'b';
    // @ts-expect-error read-only
    object.twice = 1;
    // @ts-expect-error wrong type
    object.label = 1;
  });

  test('around types a known method and adds no name', () => {
    const object = dynamic(store, [
      around('load', ({ next }, id) => {
        expectTypeOf(id).toEqualTypeOf<number>();
        expectTypeOf(next).toEqualTypeOf<(id: number) => string>();
        return next(id);
      }),
      around(/^p/, ({ next, self }, ...args) => [self.size, next(...args)]),
      around('missing', ({ next }, id: number) => next(id)),
    ]);
    expectTypeOf<keyof typeof object>().toEqualTypeOf<keyof Store>();
    // @ts-expect-error load takes a number
    dynamic(store, [around('load', ({ next }) => next('1'))]);
  });

  test('suffix and prefix copy signatures, and stack', () => {
    const object = dynamic(store, [
      suffix('_a', ({ next }, ...args) => next(...args)),
      prefix('try', ({ next, self }) => next(self.size)),
      prefix('safe_', ({ next }) => next()),
      rule('ghost', () => true),
    ]);
    expectTypeOf(object.load_a).toEqualTypeOf<Store['load']>();
    expectTypeOf(object.tryLoad_a).toEqualTypeOf<Store['load']>();
    expectTypeOf(object.safe_tryLoad).toEqualTypeOf<Store['load']>();
    expectTypeOf(object.echo_a(new Date())).toEqualTypeOf<Date>();
    expectTypeOf(object.tryParse('1')).toEqualTypeOf<number>();
    expectTypeOf(object.tryParse(1)).toEqualTypeOf<string>();
    expectTypeOf(object.ghost_a()).toEqualTypeOf<boolean>();
    // @ts-expect-error size is not a method
    object.size_a();
  });

  test('hide removes exact names, and a rule before it can take one over', () => {
    const object = dynamic(store, [rule('load', () => true), hide(['load', 'echo'])]);
    expectTypeOf(object.load).toEqualTypeOf<() => boolean>();
    expectTypeOf(object).not.toHaveProperty('echo');
    expectTypeOf(dynamic({}, [hide('x'), rule('x', () => 1)])).not.toHaveProperty('x');
  });

  test('a target written inline types self, whatever its methods look like', () => {
    const object = dynamic(
      {
        count: 1,
        add(amount: number) {
          return this.count + amount;
        },
      },
      [
        rule('size', ({ self }) => self.count),
        attribute('half', { get: ({ self }) => self.count / 2 }),
        around('add', ({ next }, amount) => next(amount + 1).toFixed()),
        suffix('_count', ({ self }) => self.count),
      ],
    );
    expectTypeOf([object.size(), object.half, object.add_count(1)] as const).toEqualTypeOf<
      readonly [number, number, number]
    >();
  });

  test('around takes an inline handler on a generic target, and on this', () => {
    const logged = <Target extends object>(target: Target): Target =>
      dynamic(target, [around(/./, ({ next }, ...args) => next(...args))]);
    const saving = <Target extends { save(id: number): void }>(target: Target): Target =>
      dynamic(target, [around('save', ({ next }, ...args) => next(...args)), around('save', trackDepth)]);
    class Own {
      save(id: number) {
        patch(this, [around('save', ({ next }, ...args) => next(...args))]);
      }
    }
    expectTypeOf(saving(logged(new Own()))).toEqualTypeOf<Own>();
  });

  test('an affix returns what its handler is known to return', () => {
    const object = dynamic({ one: (id: string) => 1, later: async <Value>(value: Value) => value }, [
      suffix('Json', ({ next }) => JSON.stringify(next())),
      suffix('Async', async ({ next }) => next()),
    ]);
    expectTypeOf(object.oneJson).toEqualTypeOf<(id: string) => string>();
    expectTypeOf(object.oneAsync).toEqualTypeOf<(id: string) => Promise<number>>();
    expectTypeOf(object.laterAsync(1 as const)).toEqualTypeOf<Promise<1>>();
  });

  test('a copy of an array has no ghosts', () => {
    const numbers = dynamic([1, 2], [rule('evens', ({ self }) => self.filter((n) => n % 2 === 0))]);
    expectTypeOf(numbers.evens()).toEqualTypeOf<number[]>();
  });

  test('a rule that adds no name takes nothing from the others', () => {
    const passing = around(/./, ({ next }) => next());
    const opaque: Rule = passing;
    expectTypeOf(dynamic(store, [passing, hide('load')])).not.toHaveProperty('load');
    expectTypeOf(dynamic(store, [opaque, hide('load')])).not.toHaveProperty('load');
    const list = [passing, rule('one', () => 1), suffix('_again', ({ next }) => next())];
    expectTypeOf(dynamic(store, list).one_again).toEqualTypeOf<() => number>();
  });
});

describe('classes', () => {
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
});

test('reflection', () => {
  expectTypeOf(send({}, 'x', 1)).toEqualTypeOf<unknown>();
  expectTypeOf(respondsTo({}, 'x')).toEqualTypeOf<boolean>();
  expectTypeOf(explain({}, 'x')).toEqualTypeOf<Explanation[]>();
  expectTypeOf(unwrap(dynamic(dynamic(store, [rule('x', () => 1)]), [hide('load')]))).toEqualTypeOf<Store>();
  expectTypeOf(unwrap(1 as number)).toEqualTypeOf<number>();
});
