import { attribute, type Call, dynamic, type Handler, mixin, rule, template } from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { expectTypeOf, test } from 'vitest';
import { Store, store } from './store.js';

const byRegex = dynamic(store, [rule(/^say_/, () => 'hi')]);
const byText = dynamic(store, [rule('say_{word}', () => 'hi')]);
const byName = dynamic(store, [rule('say_hi', () => 'hi')]);

test('next returns what the ghost beneath does, whatever the two patterns are', () => {
  const closed = template('say_{word}', { word: ['hi'] });
  const isText = (value: string) => value;
  dynamic(byRegex, [
    rule(/^say/, ({ next }) => isText(next())),
    rule('say_{word}', ({ next }) => isText(next())),
    rule(closed, ({ next }) => isText(next())),
  ]);
  dynamic(byText, [
    rule(/^say/, ({ next }) => isText(next())),
    rule('say_{word}', ({ next }) => isText(next())),
    rule('say_h{rest}', ({ next }) => isText(next())),
    rule('s{rest}', ({ next }) => isText(next())),
    rule('say_hi', ({ next }) => isText(next())),
  ]);
  dynamic(byName, [
    rule(/^say/, ({ next }) => isText(next())),
    rule('say_{word}', ({ next }) => isText(next())),
    rule(['say_hi', 'other'], ({ next }) => isText(next())),
  ]);
  const loud = dynamic(byRegex, [rule('say_{word}', ({ groups, next }) => (groups.word ? 1 : next()))]);
  expectTypeOf(loud.say_it()).toEqualTypeOf<string | number>();
});

test('it is the newest ghost that counts, and each one that a pattern may reach', () => {
  const counted = dynamic(byName, [rule('say_hi', () => 1)]);
  dynamic(counted, [rule('say_hi', ({ next }) => expectTypeOf(next()).toEqualTypeOf<number>())]);
  const several = dynamic(byText, [rule('count', () => 1), rule('is_{what}', () => true)]);
  dynamic(several, [
    rule(/./, ({ next }) => expectTypeOf(next()).toEqualTypeOf<string | number | boolean>()),
  ]);
  const both = dynamic(byRegex, [rule('is_{what}', () => true)]);
  dynamic(both, [rule(/./, ({ next }) => expectTypeOf(next()).toEqualTypeOf<string | boolean>())]);
});

test('on classes, over finders, and for attributes', () => {
  const Base = mixin(Store, [rule(/^say_/, () => 'hi')]);
  mixin(Base, [rule(/^say_/, ({ next }) => expectTypeOf(next()).toEqualTypeOf<string>())]);
  dynamic(finders([{ id: 1 }]), [
    rule('count_by_id', ({ next }) => expectTypeOf(next(1)).toEqualTypeOf<number>()),
    rule(/^count/, ({ next }) => expectTypeOf(next(1)).toBeUnknown()),
  ]);
  const sized = dynamic({}, [attribute('size', { get: () => 1 })]);
  expectTypeOf(
    dynamic(sized, [attribute('size', { get: ({ next }) => next() })]).size,
  ).toEqualTypeOf<number>();
});

test('with nothing known beneath, it is unknown', () => {
  dynamic(store, [rule(/./, ({ next }) => expectTypeOf(next()).toBeUnknown())]);
  dynamic(byName, [rule('lo{rest}', ({ next }) => expectTypeOf(next()).toBeUnknown())]);
  dynamic(byName, [rule('other', ({ next }) => expectTypeOf(next()).toBeUnknown())]);
  dynamic(JSON.parse('{}'), [rule('a', ({ next }) => expectTypeOf(next()).toBeUnknown())]);
});

test('annotations, casts and type arguments that take next to be unknown still fit', () => {
  const handler: Handler = ({ next }, ...args) => next(...args);
  dynamic(byText, [
    rule('say_{word}', handler),
    rule('say_{word}', ({ next }: Call) => next() as number),
    rule('say_{word}', ({ next }: Call<Store, 'say_{word}'>) => next(1, 2)),
    rule('say_{word}', ({ next }) => next('any', 'arguments') as 'hi'),
    rule<'say_hi', [], unknown, Store>('say_hi', ({ next }) => next()),
  ]);
  const generic = <Target extends object, Result>(target: Target, name: string) =>
    dynamic(target, [
      rule('a', ({ next }) => next() as string),
      rule(/b/, ({ next }) => next() as Result),
      rule(name, ({ next }) => next() as Promise<number>),
      rule('c', ({ next }) => (next() === 1 ? String(next()) : '')),
      rule('d', handler),
      rule('d', ({ next }) => expectTypeOf(next()).toBeUnknown()),
      attribute('e', { get: ({ next }) => next() as number }),
    ]);
});
