import {
  around,
  attribute,
  type Call,
  dynamic,
  type Handler,
  hide,
  patch,
  prefix,
  type Rule,
  rule,
  suffix,
} from 'ghost-methods';
import { trackDepth } from 'ghost-methods/wrappers';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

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

test('an async handler that keeps its result type makes a synchronous method return a promise', () => {
  const checked = (async ({ next }, ...args) => next(...args)) satisfies Handler;
  const annotated: Handler<unknown, RegExp, Promise<unknown>> = checked;
  const object = dynamic(store, [suffix('_a', checked), prefix('b_', annotated)]);
  expectTypeOf(object.load_a).toEqualTypeOf<(id: number) => Promise<string>>();
  expectTypeOf(object.b_load).toEqualTypeOf<(id: number) => Promise<string>>();
});

test('a prefix is camelCase only after a digit or a letter that has case', () => {
  const pass: Handler = ({ next }) => next();
  const named = <const Text extends string>(text: Text) => dynamic({ load() {} }, [prefix(text, pass)]);
  const [at, chinese, accented, versioned] = [named('@'), named('试'), named('é'), named('v2')] as const;
  expectTypeOf<keyof (typeof at & typeof chinese & typeof accented & typeof versioned)>().toEqualTypeOf<
    'load' | '@load' | '试load' | 'éLoad' | 'v2Load'
  >();
});

test('generic handlers, and generic lists of rules, fit', () => {
  const itself = <Self>({ self }: Call<Self>) => [self];
  const object = dynamic(store, [rule('wrapped', itself), around('load', itself), suffix('_in', itself)]);
  expectTypeOf(object.wrapped()).toEqualTypeOf<Store[]>();
  const attach = <Target extends object, Rules extends readonly Rule<Target>[]>(
    target: Target,
    rules: Rules,
  ) => {
    patch(target, rules);
    return dynamic(target, rules);
  };
  expectTypeOf(attach(store, [rule('one', () => 1)]).one()).toEqualTypeOf<number>();
});
