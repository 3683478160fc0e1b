import { EventEmitter } from 'node:events';
import {
  around,
  attribute,
  chain,
  deep,
  dynamic,
  explain,
  hide,
  respondsTo,
  rule,
  send,
  suffix,
  template,
  unwrap,
} from 'ghost-methods';
import { memoize, nesting, trace, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test, vi } from 'vitest';

class Model {
  #name: string;
  constructor(name: string) {
    this.#name = name;
  }
  find() {
    return this.#name;
  }
  twice() {
    return this.find() + this.find();
  }
  me() {
    return this;
  }
}

const client = () => ({
  user: new Model('user'),
  post: new Model('post'),
  admin: { user: new Model('admin') },
  find: () => 'root',
});
const tag = ({ path, next }: any, ...args: unknown[]) => `${path.join('/')}(${next(...args)})`;
const tagged = (target: object, pattern: any = /./): any => deep(target, [around(pattern, tag)]);
const finds = (db: any) => [db.find(), db.user.find(), db.post.find(), db.admin.user.find()];

describe('patterns', () => {
  test.each<[unknown, string[]]>([
    ['find', ['find(root)', 'user/find(user)', 'post/find(post)', 'admin/user/find(admin)']],
    ['user.find', ['root', 'user/find(user)', 'post', 'admin']],
    ['{model}.find', ['root', 'user/find(user)', 'post/find(post)', 'admin']],
    ['admin.{model}.{verb}', ['root', 'user', 'post', 'admin/user/find(admin)']],
    [
      ['post.find', 'admin.user.find'],
      ['root', 'user', 'post/find(post)', 'admin/user/find(admin)'],
    ],
    [template('{model}.find', { model: ['post'] }), ['root', 'user', 'post/find(post)', 'admin']],
    [/^user\.find$/, ['root', 'user', 'post', 'admin']],
  ])('%o', (pattern, expected) => expect(finds(tagged(client(), pattern))).toEqual(expected));

  test('every kind of rule takes a path, and gets its last name, its captures and its path', () => {
    const guarded: unknown[] = [];
    const db: any = deep(client(), [
      hide('user.find'),
      rule('{model}.by_{field}', ({ name, groups, path }) => [name, groups, path], {
        when: (match, target) => guarded.push([{ ...match }.path, target instanceof Model]),
      }),
      attribute('post.size', { get: ({ self }: any) => self.find().length }),
      suffix('_x', tag),
    ]);
    expect(db.post.by_id()).toEqual(['by_id', { model: 'post', field: 'id' }, ['post', 'by_id']]);
    expect(guarded).toEqual([[['post', 'by_id'], true]]);
    expect([db.post.size, db.user.size, db.by_id, db.admin.user.by_id]).toEqual([
      4,
      undefined,
      undefined,
      undefined,
    ]);
    expect([db.user.find, db.user.find_x, db.user.twice()]).toEqual([undefined, undefined, 'useruser']);
    expect(db.admin.user.find_x()).toBe('admin/user/find(admin)');
  });

  test('a key with a dot in it is one segment, and a reserved name is not made by a placeholder', () => {
    const target = { 'a.b': { go: () => 1 }, c: { 'd.go': () => 2 } };
    const db: any = deep(target, [
      around('{one}.go', ({ groups }) => groups.one),
      around('c.d.go', tag),
      rule('c.{any}', () => 3),
    ]);
    expect([db['a.b'].go(), db.c['d.go'](), db.c.other(), db.c.then]).toEqual([
      'a.b',
      'c/d.go(2)',
      3,
      undefined,
    ]);
  });

  test('outside deep a path is the name alone', () => {
    expect(dynamic({ go: () => 1 }, [around('go', tag)]).go()).toBe('go(1)');
  });
});

describe('calls', () => {
  test('each is one call of the handler, on the real object, however it is made', () => {
    const { user } = tagged(client());
    const { twice } = user;
    const results = [user.twice(), twice(), twice.call(user), twice.apply(user, []), twice.bind(user)()];
    expect(results).toEqual(Array(5).fill('user/twice(useruser)'));
  });

  test('a method that returns its object gives the branch, and no other result is entered', () => {
    const inner = { go: () => 1 };
    const db = deep({ user: new Model('user'), make: () => inner }, [around('go', tag)]);
    expect([db.user.me() === db.user, db.make() === inner]).toEqual([true, true]);
  });

  test("with receiver: 'proxy', inner calls are seen where the object allows it", () => {
    const target = {
      a: {
        one: () => 1,
        two() {
          return this.one();
        },
      },
      user: new Model('u'),
    };
    const db = deep(target, [around(/./, tag)], { receiver: 'proxy' });
    expect([db.a.two(), db.user.twice()]).toEqual(['a/two(a/one(1))', 'user/twice(uu)']);
  });

  test('a constructor constructs, and a listener can be removed', () => {
    function Point(this: any) {
      this.x = 1;
    }
    const emitter = Object.assign(new EventEmitter(), {
      hear() {
        return this;
      },
    });
    emitter.on('x', emitter.hear);
    const db: any = deep({ Point, emitter }, []);
    expect([new db.Point() instanceof Point, new db.Point() instanceof db.Point]).toEqual([true, true]);
    expect(db.emitter.off('x', db.emitter.hear).listenerCount('x')).toBe(0);
  });

  test('wrappers get the path, and memoize keeps paths apart', () => {
    let count = 0;
    const shared = { next: () => ++count, where: () => nesting().map(({ path }) => path) };
    const paths: unknown[] = [];
    const db = deep({ a: shared, b: shared }, [
      around(
        'next',
        trace(({ path }) => paths.push(path)),
      ),
      around('next', memoize()),
      around('where', trackDepth),
    ]);
    expect([db.a.next(), db.b.next(), db.a.next(), db.b.where()]).toEqual([1, 2, 1, [['b', 'where']]]);
    expect(paths[0]).toEqual(['a', 'next']);
  });
});

describe('what is entered', () => {
  const go = () => 1;

  test.each<[string, unknown]>([
    ['an object without a prototype', Object.assign(Object.create(null), { go })],
    ['a frozen object', Object.freeze({ go })],
    ['a function', Object.assign(() => 0, { go })],
    ['a Proxy with only a get trap', new Proxy({}, { get: (_, key) => (key === 'go' ? go : undefined) })],
    [
      'a subclass of a built-in',
      new (class extends Map {
        go = go;
      })(),
    ],
  ])('%s, also from a getter or a frozen parent', (_, value) => {
    const parents = [
      { value },
      Object.freeze({ value }),
      Object.defineProperty({}, 'value', { get: () => value }),
    ];
    for (const parent of parents) {
      const db = tagged(parent, 'go');
      expect([db.value.go(), db.value === db.value, unwrap(db.value) === value]).toEqual([
        'value/go(1)',
        true,
        true,
      ]);
    }
  });

  test.each(
    [
      class {},
      Date,
      [],
      new Date(),
      new Map(),
      /x/,
      Promise.resolve(),
      new Error(),
      Buffer.from('a'),
      new URL('a:b'),
      [].values(),
    ].map((value) => [value]),
  )('not %o', (value) => expect(deep({ value }, []).value === value).toBe(true));

  test('nothing is read before it is asked for, and a getter runs once for a read', () => {
    let reads = 0;
    const db = tagged({
      get lazy() {
        return (reads++, { go });
      },
    });
    expect(reads).toBe(0);
    expect([db.lazy.go(), db.lazy.go(), reads]).toEqual(['lazy/go(1)', 'lazy/go(1)', 2]);
  });

  test('a read follows a change of the property', () => {
    const target: any = { a: { go } };
    const db = tagged(target);
    const { a } = db;
    expect([a.go(), a.go()]).toEqual(['a/go(1)', 'a/go(1)']);
    target.a.go = () => 2;
    expect(a.go()).toBe('a/go(2)');
    target.a = { go: 3 };
    expect([db.a === a, db.a.go]).toEqual([false, 3]);
  });

  test('a copy, a descriptor and a frozen branch lead to the rules too', () => {
    const db = tagged({ a: { go } });
    const copies = [
      { ...db }.a,
      Object.getOwnPropertyDescriptor(db, 'a')!.value,
      Object.freeze(db).a,
      Object.freeze(db.a),
    ];
    expect(copies.map((a) => a.go())).toEqual(Array(4).fill('a/go(1)'));
  });

  test('a cycle has paths, and can still be found by code that walks it', () => {
    const target: any = { go };
    target.self = target;
    const db = tagged(target);
    expect(db.self.self.self.go()).toBe('self/self/self/go(1)');
    expect(() => JSON.stringify(db)).toThrow('circular');
  });

  test('a chain, whatever its names, and it takes affixes', () => {
    const api: any = deep(
      chain<any>(({ path }) => path.join('.')),
      [around('users.{any}', tag), suffix('_x', tag)],
    );
    const names = ['list', 'name', 'length', 'call', 'prototype'];
    expect(names.map((name) => api.users[name]())).toEqual(
      names.map((name) => `users/${name}(users.${name})`),
    );
    expect([api.a.b.list_x(), api.a.b === api.a.b, respondsTo(api.a, 'b')]).toEqual([
      'a/b/list(a.b.list)',
      true,
      true,
    ]);
  });
});

test('reflection and strictness work at each depth', () => {
  const target = client();
  const db: any = deep(target, [around('find', tag), rule('user.ghost', () => 1)], {
    name: 'db',
    strict: true,
  });
  expect(['ghost' in db.user, 'ghost' in db.post, respondsTo(db.user, 'ghost')]).toEqual([true, false, true]);
  expect([send(db.user, 'find'), unwrap(db.admin.user) === target.admin.user]).toEqual([
    'user/find(user)',
    true,
  ]);
  expect(explain(db.user, 'find')[0]).toEqual({ kind: 'around', layer: 'db', pattern: 'find' });
  expect(() => db.admin.user.fnd).toThrow('db.admin.user has no method "fnd". Did you mean "find"?');
  expect(() => deep(1 as any, [])).toThrow('deep: the target must be');
});

test('a spy takes the place of a method, and a restore leaves the target as it was', () => {
  const target = { a: { go: () => 1 } };
  const { go } = target.a;
  const db = tagged(target);
  const wrapper = db.a.go;
  const spy = vi.spyOn(db.a, 'go');
  expect(db.a.go()).toBe('a/go(1)');
  expect(db.a.go).toHaveBeenCalledOnce();
  spy.mockRestore();
  expect([target.a.go === go, db.a.go === wrapper]).toEqual([true, true]);
});

describe('layers', () => {
  const own =
    (text: string) =>
    ({ next }: any) =>
      `${text}(${next()})`;

  test('stack over it', () => {
    const db: any = deep(client(), [around('find', tag), rule('who', ({ self }) => self)]);
    const top: any = dynamic(db, [around('find', own('top'))]);
    expect(finds(top)).toEqual([
      'top(find(root))',
      'user/find(user)',
      'post/find(post)',
      'admin/user/find(admin)',
    ]);
    const user: any = dynamic(db.user, [around('twice', own('top')), suffix('_x', own('x'))]);
    expect([user.twice(), user.find_x(), user.who() === user, user.me() === user]).toEqual([
      'top(useruser)',
      'x(user/find(user))',
      true,
      true,
    ]);
    expect(unwrap(user) instanceof Model && unwrap(user) === unwrap(db.user)).toBe(true);
  });

  test('stack under it, and keep their own wrappers', () => {
    const user = dynamic(new Model('user'), [suffix('_x', own('x')), around('find', own('under'))]);
    const db = tagged({ user });
    expect([db.user.twice(), db.user.find(), db.user.find_x()]).toEqual([
      'user/twice(useruser)',
      'user/find(under(user))',
      'user/find_x(x(under(user)))',
    ]);
  });

  test('of deep stack on each other', () => {
    const db: any = deep(tagged(client()), [around('user.twice', own('top')), suffix('_x', own('x'))]);
    expect([db.user.twice(), db.post.find_x()]).toEqual(['top(user/twice(useruser))', 'x(post/find(post))']);
  });
});
