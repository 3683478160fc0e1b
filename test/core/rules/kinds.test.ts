// The rules behave the same however they are attached.
import {
  around,
  attribute,
  dynamic,
  explain,
  hide,
  mixin,
  NoMethodError,
  patch,
  prefix,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../support/data.js';
import { mark } from '../fixtures.js';

function store() {
  return class Store {
    data = 1;
    load(key = 'k') {
      return `load(${key})`;
    }
    URL() {
      return 'URL';
    }
    get size() {
      return 2;
    }
    toJSON() {
      return 'json';
    }
  };
}

describe.each<[string, (...rules: any[]) => any]>([
  ['dynamic', (...rules) => dynamic(new (store())(), rules)],
  ['mixin', (...rules) => new (mixin(store(), rules))()],
  ['patch of a prototype', (...rules) => ((Store) => (patch(Store.prototype, rules), new Store()))(store())],
  ['patch of an object', (...rules) => ((object) => (patch(object, rules), object))(new (store())())],
])('%s', (_, make) => {
  test.each(['level', /^level/])(
    'an attribute runs get on each read and set on assignment (%s)',
    (pattern) => {
      let level = 0;
      const selves = new Set();
      const object = make(
        attribute(pattern, {
          get: ({ self }) => (selves.add(self), level++),
          set: ({ self }, value) => void (selves.add(self), (level = value)),
        }),
        attribute(['size', 'fixed'], { get: () => 'ghost' }),
      );
      expect([object.level, object.level, 'level' in object]).toEqual([0, 1, true]);
      object.level = 7;
      expect([object.level, object.size, Object.keys(object)]).toEqual([7, 2, ['data']]);
      expect([...selves].map((self) => self === object)).toEqual([true]);
      expect(() => (object.fixed = 1)).toThrow('Cannot assign "fixed": its attribute has no set');
    },
  );

  test("an attribute's next reaches the attribute beneath", () => {
    let stored = 1;
    const object = make(
      attribute(/^n/, {
        get: ({ next }: any) => next() * 10,
        set: ({ next }, value) => void next(value / 10),
      }),
      attribute('n', { get: () => stored, set: (_, value) => void (stored = value) }),
    );
    object.n = 50;
    expect([object.n, stored]).toEqual([50, 5]);
    expect(() => object.none).toThrow(NoMethodError);
  });

  test('around wraps real methods and ghosts, creates no name and leaves data alone', () => {
    const object = make(
      around(/./, mark('a')),
      around('load', mark('b')),
      rule('ghost', () => 'g'),
      attribute('fn', { get: () => String }),
    );
    expect([object.load('x'), object.ghost(), object.load.name]).toEqual([
      'a:load[b:load[load(x)]]',
      'a:ghost[g]',
      'load',
    ]);
    expect([object.data, object.size, object.fn, 'other' in object, object.toJSON()]).toEqual([
      1,
      2,
      String,
      false,
      'json',
    ]);
  });

  test('around does not wrap a ghost above it, and its guard is asked at each call', () => {
    let on = true;
    const object = make(
      rule('ghost', () => 'g'),
      around(/./, mark('a'), { when: () => on }),
    );
    const { load } = object;
    expect([object.ghost(), load.call(object), explain(object, 'load').length]).toEqual([
      'g',
      'a:load[load(k)]',
      2,
    ]);
    on = false;
    expect([load.call(object), explain(object, 'load').length]).toEqual(['load(k)', 1]);
  });

  test('a suffix or a prefix is added to each method, and they stack', () => {
    const object = make(
      suffix('_a', mark('a')),
      suffix('B', mark('b')),
      prefix('try', mark('t')),
      prefix('safe_', mark('s')),
      rule('ghost', () => 'g'),
    );
    expect([object.load_a('x'), object.ghostB(), object.load_a.name]).toEqual([
      'a:load[load(x)]',
      'b:ghost[g]',
      'load_a',
    ]);
    expect([object.tryLoad(), object.tryURL(), object.safe_load()]).toEqual([
      't:load[load(k)]',
      't:URL[URL]',
      's:load[load(k)]',
    ]);
    expect([object.load_aB(), object.ghostB_a()]).toEqual([
      'b:load_a[a:load[load(k)]]',
      'a:ghostB[b:ghost[g]]',
    ]);
    const absent = [
      '_a',
      'data_a',
      'size_a',
      'none_a',
      'toString_a',
      'constructor_a',
      'tryload',
      'safe_Load',
      'try',
    ];
    expect(absent.filter((name) => name in object)).toEqual([]);
    expect(thrownBy(() => send(object, 'loda_a')).suggestions[0]).toBe('load_a');
  });

  test('a suffix calls whatever the method is now', () => {
    const object = make(suffix('_a', mark('a')));
    const held = object.load_a;
    object.load = () => 'replaced';
    expect(held.call(object)).toBe('a:load[replaced]');
    object.load = 1;
    expect(() => held.call(object)).toThrow(NoMethodError);
  });

  test('affixes that come off in very many ways are given up on', () => {
    const object = make(prefix('a_', mark('p')), suffix('_a', mark('s')), suffix('_a_a', mark('t')));
    expect(`${'a_'.repeat(200)}none${'_a'.repeat(200)}` in object).toBe(false);
    expect(respondsTo(object, 'a_a_load_a_a_a')).toBe(true);
  });

  test('hide removes real members and ghosts beneath it, and a rule above can take the name', () => {
    const object = make(
      rule('URL', ({ next }) => thrownBy(next).name),
      hide(/^(load|URL|size|gone|to)/),
      rule(/^g/, () => 1),
      suffix('_a', mark('a')),
    );
    for (const name of ['load', 'size', 'gone', 'toJSON', 'load_a']) {
      expect([name in object, object[name], respondsTo(object, name), explain(object, name)]).toEqual([
        false,
        undefined,
        false,
        [],
      ]);
    }
    expect([object.URL(), object.ghost(), String(object)]).toEqual(['NoMethodError', 1, '[object Object]']);
  });
});
