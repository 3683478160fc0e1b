import { dynamic, hide, mixin, patch, prefix, type Rule, rule, suffix, typed } from 'ghost-methods';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

declare function forward<Self, To>(to: (self: Self) => To): Rule<Self, { forwards: To }>;

class Presenter {
  size = 'large';
  constructor(readonly store: Store) {}
}
const presenter = new Presenter(store);

test('it infers self, and adds the data and methods that the object lacks', () => {
  const object = dynamic(presenter, [forward((self) => self.store)]);
  expectTypeOf<Exclude<keyof typeof object, keyof Presenter>>().toEqualTypeOf<
    'path' | 'load' | 'echo' | 'parse'
  >();
  expectTypeOf(object.path).toEqualTypeOf<string>();
  expectTypeOf(object.size).toEqualTypeOf<string>();
  expectTypeOf(object.echo(new Date())).toEqualTypeOf<Date>();
  expectTypeOf([object.parse('1'), object.parse(1)] as const).toEqualTypeOf<readonly [number, string]>();
  expectTypeOf(object).toExtend<Presenter>();
  expectTypeOf(dynamic({ inner: { id: 1 } }, [forward((self) => self.inner)]).id).toEqualTypeOf<number>();
  patch(presenter, [forward((self) => self.store)]);
  // @ts-expect-error no such member
  dynamic(presenter, [forward((self) => self.nope)]);
});

test('an assignment, which would not reach the other object, does not compile', () => {
  // @ts-expect-error read-only
  dynamic({}, [forward(() => store)]).size = 1;
});

test('where the other object may be missing, so may each name', () => {
  const object = dynamic({ store: null as Store | null }, [
    forward((self) => self.store),
    suffix('_again', ({ next }) => next()),
  ]);
  expectTypeOf(object.size).toEqualTypeOf<number | undefined>();
  expectTypeOf(object.echo?.('a' as const)).toEqualTypeOf<'a' | undefined>();
  expectTypeOf(object.load_again).toEqualTypeOf<Store['load'] | undefined>();
  expectTypeOf(dynamic([store], [forward((self) => self.at(0))]).path).toEqualTypeOf<string | undefined>();
});

test('affixes apply to its methods, in the same list and above it', () => {
  const object = dynamic(presenter, [prefix('try', ({ next }) => next()), forward((self) => self.store)]);
  expectTypeOf(object.tryEcho(1 as const)).toEqualTypeOf<1>();
  expectTypeOf(object).not.toHaveProperty('tryPath');
  expectTypeOf(dynamic(object, [suffix('_a', ({ next }) => next())]).parse_a).toEqualTypeOf<Store['parse']>();
});

test('on a class, whose private and protected members win too', () => {
  class Base {
    private path = 1;
    protected size = 'large';
    store = store;
  }
  class Sub extends mixin(Base, [forward((self) => self.store)]) {
    label() {
      return this.size + this.load(1);
    }
  }
  expectTypeOf(new Sub().label()).toEqualTypeOf<string>();
  expectTypeOf<keyof Sub>().toEqualTypeOf<'store' | 'label' | 'load' | 'echo' | 'parse'>();
});

test('the first rule for a name gives its type', () => {
  const user = { kind: 'user', name: 'Ada' } as const;
  const team = { kind: 'team', members: 2 } as const;
  const both = dynamic({}, [rule('name', () => 1), forward(() => user), forward(() => team)]);
  expectTypeOf([both.kind, both.members] as const).toEqualTypeOf<readonly ['user', 2]>();
  expectTypeOf(both.name).toEqualTypeOf<() => number>();
  expectTypeOf(dynamic({}, [hide('load'), forward(() => store)])).not.toHaveProperty('load');
  expectTypeOf(dynamic(presenter, [forward(() => store), hide('size')]).size).toEqualTypeOf<number>();
});

test('it leaves out symbols, then, toJSON and what every object has', () => {
  const other = { id: 1, then() {}, toJSON() {}, toString: () => 1, [Symbol.iterator]() {}, inspect() {} };
  const object = dynamic({}, [forward(() => other)]);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<'id' | 'inspect'>();
});

test('a union gives what its members share, and arrays, records and any give their own', () => {
  type Either = { id: 1; a: 1 } | { id: 2; b: 2 };
  class Sub extends mixin(Object, [forward(() => ({}) as Either)]) {}
  expectTypeOf(new Sub().id).toEqualTypeOf<1 | 2>();
  expectTypeOf(new Sub()).not.toHaveProperty('a');
  expectTypeOf(dynamic({}, [forward(() => [1])]).map(String)).toEqualTypeOf<string[]>();
  expectTypeOf(dynamic({}, [forward(() => ({}) as Record<string, number>)]).x).toEqualTypeOf<number>();
  expectTypeOf(dynamic({}, [forward(() => JSON.parse(''))]).x).toBeAny();
});

test('typed declares its shape, and generic code keeps its target', () => {
  const object = dynamic(presenter, [typed<Pick<Store, 'load'>, Presenter>(forward((self) => self.store))]);
  expectTypeOf<Exclude<keyof typeof object, keyof Presenter>>().toEqualTypeOf<'load'>();
  const present = <Inner extends object>(inner: Inner) => dynamic({ inner }, [forward((self) => self.inner)]);
  expectTypeOf(present(store).load).toEqualTypeOf<Store['load']>();
  const kept = <Target extends Presenter>(target: Target): Target =>
    dynamic(target, [forward((self) => self.store)]);
});
