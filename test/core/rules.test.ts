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
import { thrownBy } from '../support/data.js';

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
const mark =
  (text: string) =>
  ({ next, name }: any, ...args: unknown[]) =>
    `${text}:${name}[${next(...args)}]`;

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

describe('masking through a proxy', () => {
  test('hidden keys leave every listing, and cannot be changed or deleted through it', () => {
    const target = { a: 1, secret: 2 };
    const object: any = dynamic(target, [hide('secret')]);
    expect([
      Reflect.ownKeys(object),
      { ...object },
      JSON.stringify(object),
      Object.hasOwn(object, 'secret'),
    ]).toEqual([['a'], { a: 1 }, '{"a":1}', false]);
    expect(() => (object.secret = 3)).toThrow('Cannot assign "secret": a hide rule covers that name');
    expect([delete object.secret, delete object.a, target]).toEqual([true, true, { secret: 2 }]);
  });

  test('an own method is wrapped in its descriptor too', () => {
    const object = dynamic({ load: () => 1 }, [around('load', mark('a'))]);
    expect({ ...object }.load()).toBe('a:load[1]');
  });

  test('an assigned method overrides the wrapper, and assigning the wrapper back undoes that', () => {
    const load = () => 1;
    const target = { load };
    const object = dynamic(target, [around('load', mark('a'))]);
    const wrapper = object.load;
    object.load = () => 2;
    object.load = () => 3;
    expect(object.load()).toBe(3);
    object.load = wrapper;
    expect([object.load(), target.load]).toEqual(['a:load[1]', load]);
    target.load = () => 4;
    expect(object.load()).toBe('a:load[4]');
  });

  test('a change of attributes keeps the wrapper, and an accessor replaces it', () => {
    const object = dynamic({ f: () => 'real' }, [around('f', () => 'wrapped')]);
    Object.defineProperty(object, 'f', { enumerable: false });
    expect(object.f()).toBe('wrapped');
    Object.defineProperty(object, 'f', { get: () => () => 'got' });
    expect(object.f()).toBe('got');
  });

  test('deleting what was assigned over a hidden member gives the target its own back', () => {
    const target = { f: () => 'real' };
    const object: any = dynamic(target, [rule('f', () => 'ghost'), hide('f')]);
    object.f = () => 'assigned';
    expect(object.f()).toBe('assigned');
    delete object.f;
    expect([object.f(), target.f()]).toEqual(['ghost', 'real']);
  });

  test('a frozen wrapper is the same function for good, even when the cache drops it', () => {
    const object: any = dynamic({ f: () => 'real' }, [around('f', mark('a')), rule('n{i}', () => 1)]);
    const flood = () => Array.from({ length: 1024 }, (_, i) => object[`n${i}`]);
    flood();
    const { f } = Object.freeze(object);
    flood();
    expect([object.f === f, Object.values(object)[0] === f, f()]).toEqual([true, true, 'a:f[real]']);
  });

  test('a wrapper can be defined over itself for good', () => {
    const object = dynamic({ f: () => 'real' }, [around('f', mark('a'))]);
    Object.defineProperty(object, 'f', { value: object.f, configurable: false, writable: false });
    expect(object.f()).toBe('a:f[real]');
  });

  test('the prototype is read and set on the target, and an array keeps its length', () => {
    const [target, parent] = [{}, { a: 1 }];
    const object = Object.setPrototypeOf(dynamic(target, [hide('x')]), parent);
    expect([Object.getPrototypeOf(target), Object.getPrototypeOf(Object.freeze(object))]).toEqual([
      parent,
      parent,
    ]);
    expect(Reflect.ownKeys(dynamic([1], [hide(/./)]))).toEqual(['length']);
  });

  test('a key deleted from a closed target is gone from the proxy', () => {
    const target: any = Object.preventExtensions({ a: 1, b: 2, c: 3 });
    const object = dynamic(target, [hide('x')]);
    expect(Object.isExtensible(object)).toBe(false);
    delete target.a;
    delete target.b;
    expect(['a' in object, Object.keys(object), delete object.c]).toEqual([false, ['c'], true]);
  });
});

test.each([dynamic, (object: any, rules: any) => (patch(object, rules), object)])(
  "a wrapper shows its method's length and properties, but not a hidden method's (%#)",
  (attach: any) => {
    const save = Object.assign((a: number, b: number) => a + b, { pending: 1 });
    const passing = around(/./, ({ next }, ...args) => next(...args));
    const object = attach({ save, load: save }, [passing, rule('load', () => 0), hide('load')]);
    save.pending++;
    expect([object.save(1, 2), object.save.length, object.save.pending]).toEqual([3, 2, 2]);
    expect([object.load(), object.load.pending]).toEqual([0, undefined]);
  },
);

test('a rule can be made by map', () => {
  expect(Object.keys(dynamic({ a: 1, b: 2, c: 3 }, ['a', 'b'].map(hide)))).toEqual(['c']);
});

test.each<[() => unknown, string]>([
  [() => (suffix as any)('_a', () => 1, { when: () => true }), 'suffix takes no options'],
  [() => (prefix as any)('a_', () => 1, { when: () => true }), 'prefix takes no options'],
  [() => (mixin as any)(Map, [], { strict: true }), 'mixin takes no options'],
  [() => (patch as any)({}, [], { name: 'a' }), 'patch takes no options'],
  [() => suffix('', mark('a')), 'suffix: the text must be a string that is not empty; received ""'],
  [() => prefix(/a/ as any, mark('a')), 'prefix: the text'],
  [() => prefix('a', null as any), 'prefix: the handler must be a function; received null'],
])('a bad affix is refused (%#)', (work, message) => expect(work).toThrow(message));
