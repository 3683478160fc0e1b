import { around, attribute, dynamic, hide, mixin, type Rule, rule, suffix, typed } from 'ghost-methods';
import { finderRule } from 'ghost-methods/finders';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

type Getters<T> = { [K in keyof T & string as `get_${K}`]: () => T[K] };
interface Logger {
  info(message: string): void;
  child<Name extends string>(name: Name): Name;
}
const row = { id: 1, title: 'a' };
type Row = typeof row;

test('it adds exactly the shape, and types self', () => {
  const object = dynamic(row, [
    typed<Getters<Row>, Row>(rule(/^get_(\w+)$/, ({ self }) => expectTypeOf(self).toEqualTypeOf<Row>())),
  ]);
  expectTypeOf<keyof typeof object>().toEqualTypeOf<'id' | 'title' | 'get_id' | 'get_title'>();
  expectTypeOf(object.get_id()).toEqualTypeOf<number>();
  // @ts-expect-error the rule needs a Row
  dynamic({}, [typed<Getters<Row>, Row>(rule(/./, () => 1))]);
});

test('a null object is its interface, or its class', () => {
  const silent: Logger = dynamic({}, [typed<Logger>(rule(/./, () => {}))]);
  const empty: Store = dynamic({}, [typed<Store>(rule(/./, () => {}))]);
});

test('generic code sees the shape', () => {
  const nullObject = <Shape>(): Shape => dynamic({}, [typed<Shape>(rule(/./, () => {}))]);
  const withGetters = <T extends object>(target: T): T & Getters<T> =>
    dynamic(target, [typed<Getters<T>, T>(rule(/^get_/, () => 1))]);
  expectTypeOf(withGetters(nullObject<Row>()).get_title()).toEqualTypeOf<string>();
});

test('it takes any rule that adds names, and no other', () => {
  const opaque: Rule = rule('a', () => 1);
  const object = dynamic(store, [
    typed<{ a(): 1 }>(opaque),
    typed<{ readonly b: 2 }, Store>(attribute(/^b/, { get: ({ self }) => self.size })),
    typed<{ loadAsync(): Promise<3> }, Store>(suffix('Async', ({ self }) => self.size)),
    typed<{ find_by_id(id: 4): Row }>(finderRule([row])),
    typed<{ c: 5 }>(typed<{ d: 6 }>(opaque)),
  ]);
  expectTypeOf<Exclude<keyof typeof object, keyof Store>>().toEqualTypeOf<
    'a' | 'b' | 'loadAsync' | 'find_by_id' | 'c'
  >();
  // @ts-expect-error adds no name
  typed<Logger>(hide('a'));
  // @ts-expect-error adds no name
  typed<Logger>(around('a', () => 1));
});

test('affixes see its names, in the same list and above it, on objects and on classes', () => {
  const logger = typed<Logger>(rule(/./, () => {}));
  const again = suffix('_again', ({ next }) => next());
  expectTypeOf(dynamic({}, [again, logger]).child_again('a')).toEqualTypeOf<'a'>();
  expectTypeOf(dynamic(dynamic({}, [logger]), [again]).info_again).toEqualTypeOf<Logger['info']>();
  class Logging extends mixin(Store, [again, logger]) {}
  expectTypeOf(new Logging('a').info_again).toEqualTypeOf<Logger['info']>();
  expectTypeOf(new Logging('a')).toExtend<Logger & Store>();
});

test('a real member wins over a declared one', () => {
  const object = dynamic({ info: (message: string) => message.length }, [typed<Logger>(rule(/./, () => {}))]);
  expectTypeOf(object.info('a')).toEqualTypeOf<number>();
});
