// Everything is exported, so that the compiler must also be able to write each type down.
import {
  around,
  attribute,
  chain,
  deep,
  dynamic,
  forward,
  hide,
  mixin,
  patch,
  prefix,
  rule,
  suffix,
  template,
  typed,
  unwrap,
} from 'ghost-methods';
import { finderRule, finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import { mocker } from 'ghost-methods/mock';
import { memoize, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import type { Kysely } from 'kysely';

export class Store {
  load(id: number) {
    return `${id}`;
  }
  drop() {}
}
export const say = rule('say_{word}', ({ groups }) => groups.word.length);
export const handlers = [memoize(), trace(() => {}), rescue(() => null)] as const;
export const more = [attribute('size', { get: () => 1 }), hide('drop'), around(/./, trackDepth)] as const;
export const store = dynamic(new Store(), [
  say,
  ...more,
  suffix('_with_depth', trackDepth),
  prefix(
    'try',
    rescue(() => null),
  ),
]);
export const layered = dynamic(store, [rule('one', ({ self }) => self.size)]);
export const events = template('can{Event}_{rest}', { event: { pay: 1, ship: 2 } });
export const patternFor = <const Word extends string>(word: Word[]) => template('is{Word}', { word });
export const declared = typed<{ ping(): string }, Pick<Store, 'load'>>(
  rule(/^p/, ({ self }) => self.load(1)),
);
export const machine = dynamic(store, [declared, rule(events, ({ groups }) => groups.event)]);
export const passing = dynamic(machine, [...more, rule('ping', ({ next }) => next())]);
export const passOn = <Target extends object>(target: Target) =>
  dynamic(target, [rule('ping', ({ next }) => next())]);
export class Declaring extends mixin(Store, [declared]) {}
export class Mixed extends mixin(Store, [say]) {}
export class Hiding extends mixin(Store, more) {}
export function bare<Value>(value: Value) {
  return unwrap(value);
}
export const patched = patch(Store.prototype, [say]);
export const api = chain<{ users: { list(limit: number): string[] } }>(() => []);
export const nested = deep({ api, store: new Store() }, [
  suffix('_with_depth', trackDepth),
  hide('store.drop'),
]);
export const nestedStore = nested.store;
export const presenter = dynamic({ store: new Store() }, [forward((self) => self.store)]);

// Wide enough that the compiler would refuse to write its finders out.
declare const rows: ({ id: number; userName: string } & Record<`note${1 | 2 | 3 | 4 | 5 | 6}`, string>)[];
export const table = finders(rows, { names: ['findAllByIdGtOrderByUserNameDesc'] });
export const asRule = finderRule(rows);
export const onClass = dynamic(Store, [asRule]);
export const overTable = dynamic(table, [rule('first', ({ self }) => self.find_by_id(1))]);
export class Model extends mixin(Store, [asRule]) {}
export const Direct = mixin(mixin(Store, [asRule]), [say]);
export const made = [new Model(), unwrap(table), dynamic(new Model(), [hide('drop')])] as const;
export const Extended = mixin(Model, [rule('first', ({ self }) => self.find_by_id(1))]);
export const inSql = (db: Kysely<{ t: { id: number } }>) => finders(kyselySource(db, 't', ['id']));

declare const fn: () => { mock: object };
export const mocks = mocker(fn);
export const mocked = mocks.mock<Store>();
export const stub = mocked.load.calledWith(1).mockReturnValue('a');

export const results: [number, string, string | null, number, number, { id: number }[]] = [
  store.say_hi(),
  store.load_with_depth(1),
  store.tryLoad(store.size),
  new Mixed().say_hi(),
  table.count_by_user_name_and_id('a', 1),
  table.findAllByIdGtOrderByUserNameDesc(1),
];
// @ts-expect-error hidden
store.drop();
// @ts-expect-error wrong argument
table.find_by_id('1');
// @ts-expect-error wrong result
mocked.load.mockReturnValue(1);
