import { format, inspect, isDeepStrictEqual } from 'node:util';
import { chain, NoMethodError, respondsTo, send } from 'ghost-methods';
import { mockDeep } from 'ghost-methods/vitest';
import lodash from 'lodash';
import { describe, expect, test, vi } from 'vitest';

const echo = (options?: any): any => chain(({ path }, ...args) => [path.join('/'), ...args], options);

describe('a call', () => {
  test('gets its path, its last name and its arguments', () => {
    const api = chain((...given) => given);
    expect(api.users.list(1, 2)).toEqual([{ path: ['users', 'list'], name: 'list' }, 1, 2]);
    expect(api.users()).toEqual([{ path: ['users'], name: 'users' }]);
    expect(api('a')).toEqual([{ path: [], name: '' }, 'a']);
  });

  test('needs no this, and gives the handler none', () => {
    const { list } = chain(function (this: unknown, { path }) {
      return [this, path];
    }).users;
    expect(list()).toEqual([undefined, ['users', 'list']]);
  });

  test('may change its path without harm to the next', () => {
    const api = chain(({ path }) => [path.pop(), path]);
    expect([api.a.get(), api.a.get()]).toEqual(Array(2).fill(['get', ['a']]));
  });

  test('may return another chain', async () => {
    const at = (start: string[]): any =>
      chain(({ path, name }, id) =>
        name === 'get' ? [...start, ...path] : at([...start, ...path, `${id}`]),
      );
    const api = at([]);
    expect(api.users(7).posts.get()).toEqual(['users', '7', 'posts', 'get']);
    expect((await api.users(8))(9).get()).toEqual(['users', '8', '9', 'get']);
  });
});

describe('a segment', () => {
  const NAMES = [
    ...['name', 'length', 'call', 'apply', 'bind', 'prototype', 'arguments', 'caller'],
    ...['catch', 'get', 'proxy', '0', '', 'a.b', ':id', 'x'.repeat(2000)],
  ];

  test.each(NAMES.map((name) => [name.slice(0, 10), name]))('can be called %j', (_, name) => {
    const api = echo();
    expect([api[name](1), api.a[name].b()]).toEqual([[name, 1], [`a/${name}/b`]]);
    expect([name in api, name in api.a]).toEqual([true, true]);
  });

  test.each(NAMES.slice(0, -1))('called %j is found by respondsTo and send', (name) => {
    expect(respondsTo(echo().a, name)).toBe(true);
    expect(send(echo().a, name, 1)).toEqual([`a/${name}`, 1]);
  });

  test('with a dot in it is not two segments', () => {
    const api = chain(({ path }) => path);
    expect([api['a.b'](), api.a.b()]).toEqual([['a.b'], ['a', 'b']]);
  });

  test('is the same function at each read, and only on its own path', () => {
    const api = echo();
    expect(api.users.list).toBe(api.users.list);
    expect(new Set([api.users.list, api.posts.list, echo().users.list]).size).toBe(3);
  });

  test('stays the same through a flood of names, of which only some are kept', () => {
    const api = echo();
    const { list } = api.users;
    const flood = Array.from({ length: 20_000 }, (_, id) => api.users[id].get);
    expect(api.users.list).toBe(list);
    expect(api.users[10_000].get).not.toBe(flood[10_000]);
    expect([flood[10_000](), api.users[10_000].get()]).toEqual(Array(2).fill(['users/10000/get']));
    expect(api.posts.list).toBe(api.posts.list);
  });

  test('may be very deep', () => {
    let segment = chain(({ path }) => path.length);
    for (let depth = 0; depth < 20_000; depth++) segment = segment.a;
    expect(segment()).toBe(20_000);
  });

  test('cannot be assigned or constructed, and has no keys', () => {
    const api = echo();
    expect(() => (api.users = 1)).toThrow(TypeError);
    expect(() => (api.name = 1)).toThrow(TypeError);
    expect(() => new api.users()).toThrow(TypeError);
    expect(Reflect.ownKeys(api)).toEqual([]);
    expect(Object.freeze(api).users()).toEqual(['users']);
  });
});

describe('reserved names', () => {
  test.each([
    'then',
    'toJSON',
    'inspect',
    'ngOnDestroy',
    '@@iterator',
    '__v_raw',
    'constructor',
    '__proto__',
  ])('%s is missing for reads, in, respondsTo and send', (name) => {
    const { users } = echo();
    expect([users[name], name in users, respondsTo(users, name)]).toEqual([undefined, false, false]);
    expect(() => send(users, name)).toThrow(NoMethodError);
  });

  test('the option takes the place of the list, at each depth', () => {
    const reserved = ['then', 'secret'];
    const { users } = echo({ reserved });
    reserved.push('inspect');
    const names = ['then', 'secret', 'inspect', 'tagName', '@@iterator', 'constructor'];
    expect(names.filter((name) => name in users)).toEqual(['inspect', 'tagName', '@@iterator']);
    expect([users.inspect(), users.secret]).toEqual([['users/inspect'], undefined]);
  });

  test('symbols and the members of Object.prototype are no segments, even with none reserved', () => {
    const api = echo({ reserved: [] });
    expect(api.then()).toEqual(['then']);
    expect([api[Symbol.iterator], Symbol.iterator in api]).toEqual([undefined, false]);
    expect(['toString' in api, respondsTo(api, 'toString')]).toEqual([true, false]);
    expect([api.toString(), api.valueOf() === api]).toEqual(['[object Function]', true]);
  });

  test('no path of names leads to Function or to a built-in prototype', () => {
    const names = [Object.prototype, Function.prototype, Function].flatMap(Object.getOwnPropertyNames);
    let reached = [echo({ reserved: [] })];
    for (let depth = 0; depth < 3; depth++) {
      reached = [...new Set(reached.flatMap((value) => names.map((name) => value?.[name])))];
      for (const builtIn of [Function, Object, Function.prototype, Object.prototype]) {
        expect(reached.includes(builtIn)).toBe(false);
      }
    }
  });
});

test.each<[string, (value: any) => unknown]>([
  ['await', async (value) => expect((await value) === value).toBe(true)],
  ['String', (value) => [String(value), `${value}`, value + '', value.toLocaleString()]],
  [
    'printing',
    (value) => [
      inspect({ value }),
      inspect(value, { showProxy: true }),
      format('%s %o %j', value, value, value),
    ],
  ],
  ['JSON', (value) => expect(JSON.stringify({ value, id: 1 })).toBe('{"id":1}')],
  ['a spread', (value) => expect({ ...value }).toEqual({})],
  ['a deep copy', (value) => lodash.cloneDeep({ value })],
  [
    'comparing',
    (value) =>
      expect([isDeepStrictEqual(value, value.a), lodash.isEqual(value, value.a)]).toEqual([false, false]),
  ],
  ['a passing assertion', (value) => expect({ value }).toStrictEqual({ value })],
  [
    'a failing assertion',
    (value) => expect(() => expect({ value }).toEqual({ value: value.a })).toThrow('expected'),
  ],
  ['a snapshot', (value) => expect(value).toMatchInlineSnapshot('[Function]')],
])('%s makes no call', async (_, use) => {
  const handler = vi.fn();
  await use(chain(handler).users);
  expect(handler).not.toHaveBeenCalled();
});

test('a deep mock stands in for a chain', async () => {
  interface Routes {
    users: { list(limit: number): Promise<string[]>; posts: { count(id: number): Promise<number> } };
    phone: { ring(to: string): string };
  }
  const use = async (api: Routes) => [
    await api.users.list(2),
    await api.users.posts.count(7),
    api.phone.ring('home'),
  ];
  expect(await use(echo())).toEqual([
    ['users/list', 2],
    ['users/posts/count', 7],
    ['phone/ring', 'home'],
  ]);

  const api = mockDeep<Routes>();
  api.users.list.calledWith(2).mockResolvedValue(['Ada']);
  api.users.posts.count.mockResolvedValue(3);
  api.phone.ring.mockReturnValue('ringing');
  expect(await use(api)).toEqual([['Ada'], 3, 'ringing']);
  expect(api.phone.ring).toHaveBeenCalledWith('home');
});

test.each<[unknown[], string]>([
  [[], 'chain: the handler must be a function; received undefined'],
  [[String, ['then']], 'chain: the options must be an object; received an instance of Array'],
  [[String, { reserve: [] }], 'chain: each option must be one of reserved; received "reserve"'],
  [[String, { reserved: 'then' }], 'chain: reserved must be an array of strings; received "then"'],
  [[String, { reserved: null }], 'chain: reserved must be an array of strings; received null'],
  [[String, { reserved: [/then/] }], 'chain: reserved must be an array of strings'],
])('bad input %# is refused', (args, message) => {
  expect(() => (chain as any)(...args)).toThrow(message);
});
