import {
  around,
  dynamic,
  explain,
  forward,
  hide,
  mixin,
  patch,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { mark } from '../fixtures.js';

class User {
  #reads = 0;
  title = 'of the user';
  inspect = 'inspected';
  constructor(public name = 'Ada') {}
  greet(who = 'you') {
    return `${this.name} greets ${who} (${this.#reads})`;
  }
  get counted() {
    return ++this.#reads;
  }
  then() {}
  toJSON() {}
}

class Presenter {
  title = 'own';
  constructor(public user: any = new User()) {}
}

const toUser = forward((self: any) => self.user);

describe.each<[string, (rules: any[]) => any]>([
  ['dynamic', (rules) => dynamic(new Presenter(), rules)],
  ['mixin', (rules) => new (mixin(Presenter, rules))()],
  [
    'patch',
    (rules) => {
      const object = new Presenter();
      patch(object, rules);
      return object;
    },
  ],
])('by %s', (how, make) => {
  test('data and methods are read from the other object, as it is now', () => {
    const object = make([toUser]);
    const { greet } = object;
    expect([object.name, object.title, object.inspect, object.none]).toEqual([
      'Ada',
      'own',
      'inspected',
      undefined,
    ]);
    expect([greet('Bo'), greet === object.greet]).toEqual(['Ada greets Bo (0)', true]);
    object.user = new User('Eve');
    expect(object.greet()).toBe('Eve greets you (0)');
    object.user = null;
    expect([object.name, 'name' in object]).toEqual([undefined, false]);
  });

  test('asking runs no getter, and only methods are sent', () => {
    const object = make([toUser]);
    // A prototype is not told which instance `in` asks about.
    expect(['counted' in object, 'none' in object]).toEqual([how !== 'mixin', false]);
    expect(['greet', 'counted', 'name', 'valueOf'].filter((name) => respondsTo(object, name))).toEqual([
      'greet',
    ]);
    expect([send(object, 'greet'), explain(object, 'greet')[0].kind]).toEqual([
      'Ada greets you (0)',
      'forward',
    ]);
  });

  test('the object is not awaited or serialised as the other one', () => {
    const object = make([toUser]);
    expect([object.then, object.toJSON, object.constructor.name]).toEqual([
      undefined,
      undefined,
      'Presenter',
    ]);
  });

  test('other rules wrap, extend, reach and hide what is forwarded', () => {
    const object = make([around(/et$/, mark('a')), suffix('_x', mark('x')), hide('name'), toUser]);
    expect([object.greet_x(), send(object, 'greet'), object.name]).toEqual([
      'x:greet[a:greet[Ada greets you (0)]]',
      'a:greet[Ada greets you (0)]',
      undefined,
    ]);
    expect(make([rule('greet', mark('r')), toUser]).greet('Bo')).toBe('r:greet[Ada greets Bo (0)]');
    expect(make([toUser, rule(/^gr/, () => 'later')]).grow()).toBe('later');
  });

  test('an assignment stays on the object', () => {
    const object = make([toUser]);
    object.name = 'Mine';
    expect([object.name, object.user.name]).toEqual(['Mine', 'Ada']);
  });

  test('a name that `to` itself lacks is not forwarded for ever', () => {
    expect(make([forward((self: any) => self.missing)]).name).toBeUndefined();
  });
});

test('each instance of a mixin has its own, and `in` knows what they all share', () => {
  const Mixed: any = mixin(Presenter, [toUser, forward(() => ({ shared: 1 }))]);
  const [one, other] = [new Mixed(), new Mixed({ age: 3 })];
  expect([one.name, other.name, other.age, one.age, 'shared' in one]).toEqual([
    'Ada',
    undefined,
    3,
    undefined,
    true,
  ]);
});

test("the other object may be a string, or a function with members, and `to`'s errors are not swallowed", () => {
  const http = Object.assign(() => 1, { get: () => 2 });
  expect((dynamic({}, [forward(() => 'ab')]) as any).toUpperCase()).toBe('AB');
  expect((dynamic({}, [forward(() => ({ http }))]) as any).http.get()).toBe(2);
  expect(() => (dynamic({}, [forward(() => JSON.parse(''))]) as any).name).toThrow(SyntaxError);
  expect(() => forward('user' as any)).toThrow('forward: the argument must be a function');
});
