// Functions that a getter or an attribute gives, as a CommonJS re-export or an auto-bound method is.
import { around, attribute, deep, dynamic, explain, mixin, patch, respondsTo, suffix } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { mark } from '../fixtures.js';

const go = Object.assign((a: number) => `went ${a}`, { extra: 1 });

describe.each<[string, (Base: any, rules: any[]) => any]>([
  ['dynamic', (Base, rules) => dynamic(new Base(), rules)],
  ['deep', (Base, rules) => (deep({ inner: new Base() }, rules) as any).inner],
  ['mixin', (Base, rules) => new (mixin(Base, rules))()],
  ['patch of a prototype', (Base, rules) => (patch(Base.prototype, rules), new Base())],
  [
    'patch of an object',
    (Base, rules) => {
      const object = new Base();
      patch(object, rules);
      return object;
    },
  ],
])('by %s', (_, attach) => {
  function make(...rules: unknown[]) {
    const reads: string[] = [];
    class Module {
      #go: unknown = go;
      get go() {
        return (reads.push('go'), this.#go);
      }
      set go(value) {
        this.#go = value;
      }
      get plain() {
        return (reads.push('plain'), go);
      }
      get broken(): unknown {
        throw new Error('broken');
      }
    }
    return { reads, object: attach(Module, rules) };
  }

  test('an exact around wraps what the getter gives now, and the getter runs once for a read', () => {
    const { reads, object } = make(
      around('go', mark('a')),
      around(/^g/, mark('open')),
      around(['go'], mark('b')),
    );
    expect([object.go(1), reads]).toEqual(['a:go[b:go[went 1]]', ['go']]);
    expect([object.go === object.go, object.go.length, object.go.extra]).toEqual([true, 1, 1]);
    expect(explain(object, 'go').map(({ kind }) => kind)).toEqual(['around', 'around', 'member']);
    object.go = () => 'new';
    expect(object.go()).toBe('a:go[b:go[new]]');
    object.go = 5;
    expect([object.go, respondsTo(object, 'go')]).toEqual([5, false]);
  });

  test('an open-ended around leaves a getter alone', () => {
    expect(make(around(/./, mark('a'))).object.go(1)).toBe('went 1');
  });

  test('a getter is a base, unless it throws, and `in` on other names runs none', () => {
    const { reads, object } = make(suffix('_x', mark('x')));
    expect(['plain' in object, 'go' in object, 'other_x' in object, reads]).toEqual([true, true, false, []]);
    expect(['plain_x' in object, object.plain_x(1), object.plain_x.length]).toEqual([
      true,
      'x:plain[went 1]',
      1,
    ]);
    expect([object.go_x(2), 'broken_x' in object, object.broken_x]).toEqual([
      'x:go[went 2]',
      false,
      undefined,
    ]);
    object.go = 5;
    expect(object.go_x).toBeUndefined();
  });

  test("an attribute's function is wrapped, and is a base", () => {
    const sets: unknown[] = [];
    const made = attribute('made', { get: () => go, set: (_, value) => void sets.push(value) });
    const { object } = make(around('made', mark('a')), suffix('_x', mark('x')), made);
    expect([object.made(1), object.made_x(1)]).toEqual(['a:made[went 1]', 'x:made[a:made[went 1]]']);
    object.made = 2;
    expect(sets).toEqual([2]);
  });

  test.each(['value', 'get'])(
    'a method that binds itself at its first read, as a %s, stays wrapped',
    (form) => {
      class Button {
        label = 'ok';
        get click() {
          const bound = () => this.label;
          Object.defineProperty(this, 'click', {
            configurable: true,
            [form]: form === 'get' ? () => bound : bound,
          });
          return bound;
        }
      }
      const object = attach(Button, [around('click', mark('a')), around('click', mark('b'))]);
      const first = object.click;
      expect([first(), object.click(), first === object.click]).toEqual([
        'a:click[b:click[ok]]',
        'a:click[b:click[ok]]',
        true,
      ]);
    },
  );
});

test('a restore puts the getter back, and a patch of one that is fixed is refused', () => {
  const exports = Object.defineProperty({}, 'go', { get: () => go, enumerable: true, configurable: true });
  const before = Object.getOwnPropertyDescriptors(exports);
  const [older, newer] = ['a', 'b'].map((text) => patch(exports, [around('go', mark(text))]));
  older.restore();
  expect([(exports as any).go(1), Object.keys(exports)]).toEqual(['b:go[went 1]', ['go']]);
  newer.restore();
  expect(Object.getOwnPropertyDescriptors(exports)).toEqual(before);

  Object.defineProperty(exports, 'go', { configurable: false });
  expect(() => patch(exports, [around('go', mark('a'))])).toThrow('cannot replace "go"');
  expect((dynamic(exports, [around('go', mark('a'))]) as any).go(1)).toBe('a:go[went 1]');
});

test("`in` on a mixin leaves nothing of a getter's cache on the prototype", () => {
  class Lazy {
    declare cached: unknown;
    get run() {
      return (this.cached ??= () => this);
    }
  }
  const Mixed = mixin(Lazy, [suffix('_x', ({ next }) => next())]);
  const [one, other]: any[] = [new Mixed(), new Mixed()];
  expect(['run_x' in one, one.run_x() === one, other.run_x() === other]).toEqual([true, true, true]);
});

test('an error from a getter does not run that getter for ever in its search for near names', () => {
  let runs = 0;
  const target = {
    get load() {
      if (++runs > 10) return undefined;
      return (this as any).load_y;
    },
  };
  const object = dynamic(target, [suffix('_x', () => 1)], { strict: true });
  expect(() => object.load).toThrow('has no method "load_y"');
  expect(runs).toBe(2);
});
