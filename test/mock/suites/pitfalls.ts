// Faults that users of other Proxy libraries have met, tried on everything here that answers to any name.
import { inspect } from 'node:util';
import { around, attribute, dynamic, hide, mixin, patch, respondsTo, rule } from 'ghost-methods';
import type { Runner } from './runner.js';

const RESERVED = [
  ...['then', 'toJSON', '__esModule', 'asymmetricMatch', 'inspect', '_isMockFunction', 'nodeType', 'tagName'],
  ...['hasAttribute', '@@__IMMUTABLE_ITERABLE__@@', '$$typeof', '__v_isRef', '__v_skip', 'onModuleInit'],
  ...['onModuleDestroy', 'onApplicationBootstrap', 'beforeApplicationShutdown', 'onApplicationShutdown'],
];

class Vault {
  #secret = 1;
  get secret() {
    return this.#secret;
  }
  set secret(value) {
    this.#secret = value;
  }
  add(amount: number) {
    this.#secret += amount;
    return this;
  }
}

export function pitfallSuite({ describe, test, expect, tools, mocks }: Runner) {
  let handled = 0;
  const any = () => rule(/.*/, () => ++handled > 0);
  const pass = () => around(/.*/, ({ next }, ...args) => next(...args));
  const patched = (object: object) => (patch(object, [any()]), object);

  const catchAlls: [string, () => any][] = [
    ['dynamic', () => dynamic({ a: 1 }, [any()])],
    ['strict dynamic', () => dynamic({ a: 1 }, [rule('ghost', () => true)], { strict: true })],
    ['dynamic with around', () => dynamic({ a: 1 }, [pass(), any()])],
    ['mixin', () => Object.assign(new (mixin(Object, [any()]))(), { a: 1 })],
    ['patch', () => patched({ a: 1 })],
    ['mock', () => mocks.mock({ a: 1 })],
    ['strict mock', () => mocks.mock({ a: 1 }, { strict: true })],
    ['chain mock', () => mocks.mock<any>({}, { chain: true }).link()],
    ['mockDeep', () => mocks.mockDeep({ a: 1 })],
    ['mockDeep with nested values', () => mocks.mockDeep<any>({ inner: { a: 1 } }).inner],
    ['spy', () => mocks.spy(Object.assign(Object.create({ ghost: () => true }), { a: 1 }))],
  ];

  describe.each(catchAlls)('pitfalls: %s', (title, make) => {
    const data = title === 'chain mock' ? {} : { a: 1 };

    test('comes back from an async function', async () => {
      const object = make();
      expect(await (async () => object)()).toBe(object);
    });

    test('prints as its target would, and no handler runs', () => {
      const object = make();
      object.ghost;
      const before = handled;
      expect(JSON.stringify(object)).toBe(JSON.stringify(data));
      expect([String(object), `${object}`]).toEqual(['[object Object]', '[object Object]']);
      expect(inspect(object)).toBe(inspect(data));
      expect(object).toMatchSnapshot();
      expect(handled).toBe(before);
    });

    test('does not make every assertion pass', () => {
      expect(() => expect(make()).toEqual(42)).toThrow();
      expect(() => expect(42).toEqual(make())).toThrow();
      expect(() => expect({ a: 2 }).toEqual(make())).toThrow();
      expect(make()).toMatchObject(data);
    });

    test('has the keys of its target, however it is used', () => {
      const object = make();
      object.ghost;
      expect([Object.keys(object), Object.keys({ ...object })]).toEqual([
        Object.keys(data),
        Object.keys(data),
      ]);
      for (const key in object) expect(['a', ...(title === 'spy' ? ['ghost'] : [])]).toContain(key);
      expect([Object.hasOwn(object, 'ghost'), Array.isArray(object), typeof object]).toEqual([
        false,
        false,
        'object',
      ]);
      expect(object instanceof Object).toBe(true);
      expect(() => [...object]).toThrow('not iterable');
    });

    test('has none of the names that tools look for', () => {
      const object = make();
      expect(RESERVED.filter((name) => name in object || object[name] !== undefined)).toEqual([]);
    });

    test('a ghost is an ordinary function with one identity', () => {
      const object = make();
      if (title === 'strict mock') object.ghost.mockReturnValue(true);
      const { ghost } = object;
      expect(object.ghost).toBe(ghost);
      const result = object.ghost();
      expect(
        [ghost(), ghost.call(object), ghost.apply(object, []), ghost.bind(object)()].map(
          (one) => one === result,
        ),
      ).not.toContain(false);
    });

    test('a ghost can be spied on and restored', () => {
      const object = make();
      const { ghost } = object;
      const spy = tools.spyOn(object, 'ghost').mockReturnValue('spied');
      expect(object.ghost()).toBe('spied');
      expect(object.ghost).toHaveBeenCalledTimes(1);
      spy.mockRestore();
      expect(object.ghost).toBe(ghost);
      expect(Object.keys(object)).toEqual(Object.keys(data));
      if (title !== 'strict mock') expect(object.ghost()).not.toBe('spied');
    });
  });

  describe('pitfalls: the functions of a deep mock', () => {
    const nodes = () => ((deep) => [deep.a, deep.a.b, deep.a.b.c])(mocks.mockDeep<any>());

    test('can be awaited and printed', async () => {
      for (const node of nodes()) {
        expect(await (async () => node)()).toBe(node);
        expect(JSON.stringify({ node })).toBe('{}');
        expect(`${node}`).toContain('function');
        expect(inspect(node)).toContain('[Function');
        expect(RESERVED.filter((name) => name in node)).toEqual(['_isMockFunction']);
        expect(() => expect(node).toEqual(42)).toThrow();
        const keys = Object.keys(node);
        node.more;
        expect(Object.keys(node)).toEqual(keys);
      }
      expect(nodes()).toMatchSnapshot();
    });

    test('work with the call matchers', () => {
      for (const node of nodes()) {
        expect(node).not.toHaveBeenCalled();
        node(1);
        expect(node).toHaveBeenCalledWith(1);
        expect(() => expect(node).toHaveBeenCalledWith(2)).toThrow('mock.a');
      }
    });
  });

  test.each<[string, (name: string) => any]>([
    ['mock', (name) => mocks.mock({}, { name })],
    ['mockDeep', (name) => mocks.mockDeep({}, { name })],
    ['a member of mockDeep', (name) => mocks.mockDeep<any>({}, { name }).member],
    ['mock of a class', (name) => mocks.mock({}, { name, of: Vault })],
    ['spy', (name) => mocks.spy(new { [name]: class {} }[name]())],
  ])('pitfalls: one %s is not taken for another', (_, make) => {
    const listener = tools.fn();
    const given = make('second');
    listener(given);
    expect(listener).toHaveBeenCalledWith(given);
    expect(() => expect(listener).toHaveBeenCalledWith(make('first'))).toThrow(
      /called with|toHaveBeenCalledWith/i,
    );
    expect(make('same')).not.toEqual(make('same'));
  });

  describe.each<[string, (target: any) => any]>([
    ['dynamic', (target) => dynamic(target, [any()])],
    ['dynamic with around and hide', (target) => dynamic(target, [pass(), hide('nothing'), any()])],
    ['spy', (target) => mocks.spy(target)],
  ])('pitfalls: the target of %s', (_, wrap) => {
    test('may have #private fields', () => {
      const vault = wrap(new Vault());
      vault.secret = 5;
      expect(vault.add(1)).toBe(vault);
      expect([vault.secret, vault instanceof Vault, vault.constructor]).toEqual([6, true, Vault]);
    });

    test('may be a built-in', async () => {
      const map = wrap(new Map([[1, 2]]));
      expect(map.set(3, 4)).toBe(map);
      expect([map.size, map.get(3), [...map.keys()], [...map].length]).toEqual([2, 4, [1, 3], 2]);
      expect([...wrap(new Set([1])).add(2)]).toEqual([1, 2]);
      expect([wrap(new Date(5)).getTime(), JSON.stringify(wrap(new Date(0)))]).toEqual([
        5,
        JSON.stringify(new Date(0)),
      ]);
      const url = wrap(new URL('https://example.com/a'));
      url.pathname = '/b';
      expect(String(url)).toBe('https://example.com/b');
      expect(await wrap(Promise.resolve(1))).toBe(1);
      const bytes = wrap(new Uint8Array([1, 2]));
      bytes[0] = 7;
      expect([bytes.length, bytes.join(), [...bytes]]).toEqual([2, '7,2', [7, 2]]);
      const list = wrap([1]);
      list.push(2);
      expect([Array.isArray(list), [...list], JSON.stringify(list)]).toEqual([true, [1, 2], '[1,2]']);
    });

    test.each([Object.freeze, Object.seal, Object.preventExtensions])(
      'may be closed, before or after (%#)',
      (close: any) => {
        const make = () => ({ one: 1, two: () => 2 });
        const late = make();
        for (const object of [
          wrap(close(make())),
          close(wrap(make())),
          ((proxy) => (close(late), proxy))(wrap(late)),
        ]) {
          expect([object.one, object.two(), Object.isExtensible(object)]).toEqual([1, 2, false]);
          expect([Object.keys(object), object.two()]).toEqual([['one', 'two'], 2]);
          expect({ ...object }.two).toBe(object.two);
        }
      },
    );

    test('may have a getter that throws', () => {
      const object = wrap(
        Object.defineProperty({}, 'bomb', { get: () => expect(true).toBe(false), enumerable: true }),
      );
      expect(['bomb' in object, respondsTo(object, 'bomb')]).toEqual([true, false]);
    });
  });

  describe('pitfalls: rules', () => {
    test('ghosts, around and hide hold on a frozen target', () => {
      const target = Object.freeze({ one: () => 1, secret: 2 });
      const object: any = dynamic(target, [
        around('one', ({ next }) => next() + 10),
        hide('secret'),
        rule('two', () => 2),
      ]);
      expect(Object.isFrozen(object)).toBe(true);
      expect([object.one(), object.two(), 'two' in object]).toEqual([11, 2, true]);
      expect([object.secret, 'secret' in object, Reflect.ownKeys(object)]).toEqual([
        undefined,
        false,
        ['one'],
      ]);
    });

    test('a listener that is a ghost can be removed', () => {
      const heard: string[] = [];
      const object = dynamic({}, [rule('on_{type}', ({ groups }) => void heard.push(groups.type))]);
      const events = new EventTarget();
      events.addEventListener('ping', object.on_ping);
      events.dispatchEvent(new Event('ping'));
      events.removeEventListener('ping', object.on_ping);
      events.dispatchEvent(new Event('ping'));
      expect(heard).toEqual(['ping']);
    });

    class Adder {
      add(n: number) {
        return n + 1;
      }
    }
    const doubling = () => [around('add', ({ next }, n: any) => (next(n) as number) * 2)];
    test.each<[string, () => any]>([
      ['an inherited method', () => dynamic(new Adder(), doubling())],
      ['an own method', () => dynamic({ add: Adder.prototype.add }, doubling())],
      ['a method run on the target', () => dynamic(new Adder(), doubling(), { receiver: 'target' })],
      ['a ghost', () => dynamic({}, [...doubling(), rule('add', (_, n: number) => n + 1)])],
      ['a mixin', () => new (mixin(Adder, doubling()))()],
      ['a patch', () => ((adder) => (patch(adder, doubling()), adder))(new Adder())],
    ])('around on %s can be spied on and restored', (title, make) => {
      const object = make();
      const spy = tools.spyOn(object, 'add');
      // Vitest takes the original from the prototype, past the proxy, so its spy calls the bare method.
      const isBare = 'stubEnv' in tools && /inherited|on the target/.test(title);
      expect(object.add(1)).toBe(isBare ? 2 : 4);
      expect(object.add).toHaveBeenCalledWith(1);
      spy.mockReturnValue(0);
      expect(object.add(1)).toBe(0);
      spy.mockRestore();
      expect(object.add(2)).toBe(6);
      expect(tools.isMockFunction(object.add)).toBe(false);
    });

    test('a handler sees the outermost layer, through three layers of next', () => {
      const tag = (text: string) => rule('say_{word}', ({ next }) => `${text}${next()}`);
      const base = dynamic({}, [
        rule('say_{word}', ({ self }: any) => self.who()),
        rule('who', () => 'base'),
      ]);
      const top = dynamic(dynamic(dynamic(base, [tag('1')]), [tag('2')]), [
        tag('3'),
        rule('who', () => 'top'),
      ]);
      expect([top.say_it(), base.say_it()]).toEqual(['321top', 'base']);
    });

    test.each([/a_(\w)/g, /a_(\w)/y])('the pattern %s keeps no state', (pattern) => {
      const object = dynamic({}, [rule(pattern, ({ captures }) => captures[0])]);
      expect([object.a_x(), object.a_y(), object.a_x(), pattern.lastIndex]).toEqual(['x', 'y', 'x', 0]);
    });

    test('`in` and respondsTo run no attribute', () => {
      const get = tools.fn();
      const object = dynamic({}, [attribute(/^lazy/, { get })]);
      expect(['lazy' in object, respondsTo(object, 'lazy')]).toEqual([true, false]);
      expect(get).not.toHaveBeenCalled();
    });
  });
}
