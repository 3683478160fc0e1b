import { around, attribute, dynamic, hide, NoMethodError, rule, unwrap } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';

const answer = (pattern: any, value: unknown = true) => rule(pattern, () => value);
const matchOf = (pattern: any, name: string) => {
  const object: any = dynamic({}, [rule(pattern, ({ captures, groups }: any) => ({ captures, groups }))]);
  return name in object ? object[name]() : undefined;
};

describe('patterns', () => {
  test.each<[unknown, string, string[] | undefined, object?]>([
    [/^a_(?<x>\w)(\w)?/, 'a_b', ['b', undefined as any], { x: 'b' }],
    [/b/i, 'ABC', []],
    ['say_{word}', 'say_a_b', ['a_b'], { word: 'a_b' }],
    ['say_{word}', 'say_', undefined],
    ['say_{word}', 'xsay_a', undefined],
    ['{word}_it', 'a_it', ['a'], { word: 'a' }],
    ['{word}_it', 'a_it_', undefined],
    ['{a}_to_{b}', 'x_to_y_to_z', ['x_to_y', 'z'], { a: 'x_to_y', b: 'z' }],
    ['{a}_to_{b}', '_to_b', undefined],
    ['{a}_to_{b}', 'a_to_', undefined],
    ['{a}_to_{b}', 'a_at_b', undefined],
    ['{a}{b}', 'xyz', ['xy', 'z'], { a: 'xy', b: 'z' }],
    ['{a}{b}', 'x', undefined],
    ['ab{x}ba', 'aba', undefined],
    ['a.{x}(', 'a.\n(', ['\n'], { x: '\n' }],
    ['a.{x}(', 'ab1(', undefined],
    ['a{1,2}', 'a{1,2}', []],
    ['exact', 'exactly', undefined],
    [['a', 'b_{c}'], 'b_{c}', []],
    [['a', 'b_{c}'], 'b_d', undefined],
  ])('%o on %j', (pattern, name, captures, groups = {}) => {
    expect(matchOf(pattern, name)).toEqual(captures && { captures, groups });
  });

  test('only an exact name reaches a reserved one', async () => {
    expect([matchOf(/^then$/, 'then'), matchOf('th{rest}', 'then'), matchOf('{any}', '@@x')]).toEqual(
      Array(3).fill(undefined),
    );
    expect(matchOf(/./, 'x@@')).toBeDefined();
    expect('toString' in dynamic(Object.create(null), [answer(/./)])).toBe(false);
    expect(Symbol.iterator in dynamic({}, [answer(/./)])).toBe(false);
    expect(await dynamic({}, [rule('then', (_, resolve: (n: number) => void) => resolve(1))])).toBe(1);
  });

  test('a name over 1,024 characters matches only as an exact name', () => {
    const [longest, longer] = ['a'.repeat(1024), 'a'.repeat(1025)];
    expect([/a/, '{a}'].map((pattern) => [!!matchOf(pattern, longest), !!matchOf(pattern, longer)])).toEqual(
      Array(2).fill([true, false]),
    );
    expect(matchOf(longer, longer)).toBeDefined();
  });

  test('a template that would make a regex backtrack for ever is quick', () => {
    const pattern = `${Array.from({ length: 60 }, (_, index) => `{w${index}}a`).join('')}b{last}`;
    expect(matchOf(pattern, 'a'.repeat(1024))).toBeUndefined();
  });

  test('a handler cannot spoil the next call, nor a later change to the list the rule', () => {
    const names = ['a'];
    const object: any = dynamic({}, [
      rule(/^x(?<n>.)/, ({ captures, groups }) => [
        Reflect.set(captures, 0, ''),
        Reflect.set(groups, 'n', ''),
      ]),
      answer(names),
    ]);
    names.push('b');
    expect([object.x1(), 'b' in object]).toEqual([[false, false], false]);
  });
});

describe('ghosts', () => {
  test('are functions with a name and one identity, and not own keys', () => {
    const target = { a: 1 };
    const object = dynamic(target, [
      rule('get_{what}', ({ self, name }, ...args: number[]) => ({ self, name, args })),
    ]);
    const { get_it } = object;
    expect([get_it.name, get_it === object.get_it, Reflect.ownKeys(object), Reflect.ownKeys(target)]).toEqual(
      ['get_it', true, ['a'], ['a']],
    );
    expect(get_it(1, 2)).toMatchObject({ name: 'get_it', args: [1, 2] });
    expect(get_it().self).toBe(object);
    const heir = Object.create(object);
    expect(heir.get_it().self).toBe(heir);
  });

  test('lose to a real member, whenever it comes and whatever it holds', () => {
    const parent: any = {};
    const target = Object.create(parent);
    const object = dynamic(target, [answer('x')]);
    expect(object.x()).toBe(true);
    parent.x = undefined;
    expect(object.x).toBeUndefined();
    delete parent.x;
    object.x = 5;
    expect([object.x, target.x]).toEqual([5, 5]);
    delete object.x;
    expect(object.x()).toBe(true);
    Object.defineProperty(object, 'x', { value: 6 });
    expect(object.x).toBe(6);
  });

  test('the first names keep their identity in a flood, and the later ones still answer', () => {
    const object: any = dynamic({}, [rule('n{i}', ({ groups }) => Number(groups.i))]);
    const read = (count: number) => Array.from({ length: count }, (_, i) => object[`n${i}`]);
    const ghosts = read(1024);
    expect(read(1024)).toEqual(ghosts);
    expect(read(3000).map((ghost) => ghost())).toEqual([...Array(3000).keys()]);
    expect(read(512)).toEqual(ghosts.slice(0, 512));
    expect(object.n600).not.toBe(ghosts[600]);
  });

  test('the rules are taken as they are at the call', () => {
    const rules = [answer('a')];
    const early = dynamic({}, rules);
    rules.push(answer('b'));
    expect(['b' in early, 'b' in dynamic({}, rules)]).toEqual([false, true]);
  });

  test('a name is matched once for all the objects that have a list of rules', () => {
    let tried = 0;
    const { exec } = RegExp.prototype;
    const rules = [answer(/^counted_/)];
    RegExp.prototype.exec = function (text) {
      if (this.source === '^counted_') tried++;
      return exec.call(this, text);
    };
    try {
      for (let i = 0; i < 10; i++) {
        const object: any = dynamic({}, [...rules]);
        [object.counted_hit(), object.miss];
      }
      const once = tried;
      const object: any = dynamic({}, rules);
      for (let i = 0; i < 5000; i++) `miss${i}` in object;
      object.counted_hit();
      expect([once, tried]).toEqual([2, 5002]);
      // A flood of hits does not displace the first names either.
      for (let i = 0; i < 5000; i++) `counted_${i}` in object;
      (dynamic({}, rules) as any).counted_hit();
      expect(tried).toBe(10_002);
    } finally {
      RegExp.prototype.exec = exec;
    }
  });
});

describe('next', () => {
  const tag = (text: string) => rule('x', ({ next }, ...args: unknown[]) => `${text}${next(...args)}`);

  test('goes through the rest of the layer, then the older layers', () => {
    const base = dynamic({}, [tag('c'), rule('x', (_, ...args: unknown[]) => args.join())]);
    expect([dynamic(base, [tag('a'), tag('b')]).x(1, 2), base.x()]).toEqual(['abc1,2', 'c']);
  });

  test('passes exactly its arguments, and may be called late or twice', async () => {
    const object = dynamic({}, [
      rule('x', async ({ next }, _: number) => (await null, [next(), next(2)])),
      rule('x', (_, ...args: number[]) => args),
    ]);
    expect(await object.x(1)).toEqual([[], [2]]);
  });

  test('throws where nothing is beneath', () => {
    const error = thrownBy(() => dynamic({}, [tag('a')], { name: 'top' }).x());
    expect(error).toBeInstanceOf(NoMethodError);
    expect(error).toMatchObject({
      method: 'x',
      suggestions: [],
      message: 'top has no method "x" for next(). Tried: x',
    });
  });
});

describe('guards', () => {
  test('run at every look-up, with the match and the unwrapped target', () => {
    const target = { open: false };
    const seen: unknown[] = [];
    const when = (match: object, real: typeof target) => (seen.push(match, real), real.open);
    const object = dynamic(dynamic(target, []), [rule('is_{what}', () => 1, { when })]);
    expect(['is_on' in object, object.is_on]).toEqual([false, undefined]);
    target.open = true;
    expect(['is_on' in object, object.is_on()]).toEqual([true, 1]);
    target.open = false;
    expect(object.is_on).toBeUndefined();
    expect(seen[0]).toEqual({ name: 'is_on', captures: ['on'], groups: { what: 'on' } });
    expect(seen[1]).toBe(target);
  });

  test('do not see the name that they are deciding, but see all else', () => {
    const seen: boolean[] = [];
    const shared = rule(/^x/, () => 1, {
      when: ({ name }, real: any) => {
        if (name === 'x' && real.first)
          seen.push('x' in object, 'x' in dynamic(object, []), 'x2' in object, 'x' in other);
        return true;
      },
    });
    const object: object = dynamic({ first: true }, [shared]);
    const other: object = dynamic({}, [shared]);
    expect(['x' in object, seen]).toEqual([true, [false, false, true, true]]);
  });

  test('one rule may ask after a name that another decides', () => {
    const object: object = dynamic({}, [
      rule('x', () => 1, { when: () => 'x' in object }),
      rule('x', () => 2, { when: () => true }),
    ]);
    expect((object as any).x()).toBe(1);
  });

  test('are asked again where a rule without one answers the same name', () => {
    let open = true;
    const object = dynamic({}, [rule('f', () => 'first', { when: () => open }), rule('f', () => 'second')]);
    expect(object.f()).toBe('first');
    open = false;
    expect(object.f()).toBe('second');
  });

  test('one that throws leaves nothing behind', () => {
    let broken = true;
    const object = dynamic({}, [rule('x', () => 1, { when: () => (broken ? JSON.parse('') : true) })]);
    expect(() => object.x).toThrow(SyntaxError);
    broken = false;
    expect(object.x()).toBe(1);
  });
});

describe('targets', () => {
  test.each([[[]], [[hide('nothing')]]])(
    'a function, a class and an array stay what they are (%#)',
    (more) => {
      const rules = [...more, answer('ghost')];
      const add = (a: number, b: number) => a + b;
      const wrapped: any = dynamic(add, rules);
      expect([wrapped(1, 2), wrapped.length, wrapped.name, wrapped.ghost(), String(wrapped)]).toEqual([
        3,
        2,
        'add',
        true,
        String(add),
      ]);
      class Counter {
        static #made = 0;
        static count() {
          return ++this.#made;
        }
      }
      const Wrapped = dynamic(Counter, rules);
      class Heir extends Wrapped {}
      expect([new Wrapped() instanceof Counter, new Heir() instanceof Wrapped, Wrapped.count()]).toEqual([
        true,
        true,
        1,
      ]);
      const list = dynamic([1, 2], rules);
      list.length = 1;
      expect([Array.isArray(list), [0].concat(list), Object.keys(list)]).toEqual([true, [0, 1], ['0']]);
      expect([...(dynamic([1].values(), rules) as any)]).toEqual([1]);
    },
  );

  test("someone else's proxy keeps its own answers", () => {
    const foreign = new Proxy(
      {},
      { has: (_, key) => key === 'theirs', get: (_, key) => (key === 'theirs' ? () => 1 : JSON.parse('')) },
    );
    const object: any = dynamic(foreign, [
      around('theirs', ({ next }: any) => next() + 1),
      answer(/./, 'ours'),
    ]);
    expect([object.theirs(), object.other()]).toEqual([2, 'ours']);
    expect(unwrap(object) === foreign).toBe(true);
  });

  test('a proxy that answers every key is not taken for a layer', () => {
    const anything: any = new Proxy(() => {}, { get: () => anything });
    expect(unwrap(anything) === anything).toBe(true);
  });

  test('a proxy that throws on every unknown key can be wrapped', () => {
    const picky = new Proxy({ real: 1 }, { get: (target: any, key) => target[key].valueOf() });
    const object: any = dynamic(picky, [answer('ghost')]);
    expect([object.real, object.ghost(), unwrap(picky) === picky]).toEqual([1, true, true]);
  });

  test('layers are one proxy over the real target', () => {
    const target = {};
    const top = dynamic(dynamic(dynamic(target, []), [hide('x')]), []);
    const heir = Object.create(top);
    expect([
      unwrap(top) === target,
      unwrap(heir) === heir,
      unwrap(null),
      structuredClone(unwrap(top)),
    ]).toEqual([true, true, null, {}]);
  });
});

describe('receiver', () => {
  class Plain {
    me() {
      return [this];
    }
    get it() {
      return this;
    }
    set it(value: any) {
      value.push(this);
    }
  }
  class Private extends Plain {
    #x = 1;
    x() {
      return this.#x;
    }
  }
  const receivers = (object: any) => {
    const found = [object.me()[0], object.it];
    object.it = found;
    return [
      ...new Set(found.map((self) => (self === object ? 'proxy' : self === unwrap(object) && 'target'))),
    ];
  };

  test.each<[() => object, any, string]>([
    [() => new Plain(), undefined, 'proxy'],
    [() => new Private(), undefined, 'target'],
    [() => new (class extends Private {})(), 'auto', 'target'],
    [() => new Plain(), 'target', 'target'],
    [() => new Private(), 'proxy', 'proxy'],
  ])('is chosen, and inherited by later layers (%#)', (make, receiver, expected) => {
    const object = dynamic(make(), [], { receiver });
    expect(receivers(object)).toEqual([expected]);
    expect(receivers(dynamic(object, [around('me', ({ next }) => next())], { name: 'later' }))).toEqual([
      expected,
    ]);
  });

  test.each([
    '__privateGet(this, _x)',
    '__classPrivateFieldGet(this, _x)',
    '_classPrivateFieldGet(this, _x)',
    '#brand in this',
  ])('auto sees #private written as %s', (code) => {
    const source = `return class extends Plain { #brand; x() { return ${code}; } }`;
    const Compiled = new Function('Plain', source)(Plain);
    expect(receivers(dynamic(new Compiled(), []))).toEqual(['target']);
  });

  test.each([
    ['', false],
    ['#count = 0;', false],
    ['static #count = 0;', true],
    ['static async *#counts() {}', true],
  ])('the statics of a class with {%s} run on the class itself: %s', (member, onTarget) => {
    const Type = new Function(
      `return class extends class { ${member} } { static me() { return [this]; } }`,
    )();
    expect(dynamic(Type, []).me()[0] === Type).toBe(onTarget);
  });

  test('a method that runs on the target can still be lent, and the constructor is the real one', () => {
    const map = dynamic(new Map(), []);
    expect(map.get.call(new Map([['a', 1]]), 'a')).toBe(1);
    expect(map.constructor).toBe(Map);
  });

  test.each(['proxy', 'target'] as const)(
    'with receiver %s, an assignment replaces a wrapper, unless it lands on an heir',
    (receiver) => {
      const object = dynamic({ f: () => 'real' }, [around('f', () => 'wrapped')], { receiver });
      const heir = Object.create(object);
      heir.f = () => 'heir';
      expect([heir.f(), object.f()]).toEqual(['heir', 'wrapped']);
      object.f = () => 'assigned';
      expect(object.f()).toBe('assigned');
    },
  );

  test('a method has one identity, and an heir keeps its own properties', () => {
    const object = dynamic(new Private(), []);
    const heir = Object.create(object);
    heir.extra = 1;
    expect([object.x === object.x, object.x.name, 'extra' in object]).toEqual([true, 'x', false]);
    expect(Object.prototype.toString.call(dynamic(new Date(), []))).toBe('[object Date]');
  });

  test('a frozen own method is returned as it is', () => {
    const target = Object.freeze(Object.assign(new Private(), { own: () => 1 }));
    expect(dynamic(target, []).own).toBe(target.own);
  });

  test('a frozen own method runs on the target where the layer masks it', () => {
    const target = Object.freeze(Object.assign(new Private(), { own: Private.prototype.x }));
    expect(dynamic(target, [hide('nothing')]).own()).toBe(1);
  });
});

describe('strict', () => {
  test('an unknown name throws, with near names and the patterns tried', () => {
    const object: any = dynamic(
      { real() {}, reel: 1, empty: undefined },
      [answer('read'), answer(/^x\d/), hide('nothing')],
      { name: 'things', strict: true },
    );
    const error = thrownBy(() => object.reax);
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ name: 'NoMethodError', method: 'reax', suggestions: ['real', 'read'] });
    expect(error.message).toBe(
      'things has no method "reax". Did you mean "real" or "read"? Tried: read, /^x\\d/',
    );
    expect([object.empty, object.then, object[Symbol.iterator], 'reax' in object]).toEqual([
      undefined,
      undefined,
      undefined,
      false,
    ]);
    expect(() => object.nothing).toThrow(NoMethodError);
  });

  test('a regex limits it, and a later layer inherits or overrides it', () => {
    const object: any = dynamic({}, [], { strict: /^find/g });
    expect(object.other).toBeUndefined();
    for (const strict of [object, object, dynamic(object, [])])
      expect(() => strict.find).toThrow(NoMethodError);
    expect(dynamic(object, [], { strict: false }).find).toBeUndefined();
  });
});

test.each<[() => unknown, string]>([
  [() => dynamic(null as any, []), 'dynamic: the target must be an object or a function; received null'],
  [
    () => dynamic({}, answer('a') as any),
    'dynamic: the rules must be an array; received an instance of Object',
  ],
  [() => dynamic({}, [undefined as any]), 'dynamic: each of the rules must be a rule; received undefined'],
  [() => dynamic({}, [[answer('a')] as any]), 'must be a rule; received an instance of Array'],
  [() => dynamic({}, [], null as any), 'dynamic: the options must be an object; received null'],
  [
    () => dynamic({}, [], { strikt: 1 } as any),
    'each option must be one of name, strict, receiver; received "strikt"',
  ],
  [() => dynamic({}, [], { name: 1 as any }), 'dynamic: name must be a string; received 1'],
  [
    () => dynamic({}, [], { strict: 'yes' as any }),
    'dynamic: strict must be a boolean or a RegExp; received "yes"',
  ],
  [
    () => dynamic({}, [], { receiver: 'self' as any }),
    'receiver must be auto, proxy or target; received "self"',
  ],
  [() => answer(1), 'rule: the pattern must be a RegExp, a string or an array of strings; received 1'],
  [() => answer(''), 'received ""'],
  [() => answer([/a/]), 'received an instance of RegExp'],
  [() => answer('{a}_{a}'), 'rule: the pattern must be free of repeats; received "{a}_{a}"'],
  [() => rule('a', 'b' as any), 'rule: the handler must be a function; received "b"'],
  [() => rule('a', () => 1, { when: true as any }), 'rule: when must be a function; received true'],
  [() => rule('a', () => 1, { if: 1 } as any), 'one of when'],
  [() => around('a', undefined as any), 'around: the handler must be a function'],
  [() => attribute('a', {} as any), 'attribute: get must be a function; received undefined'],
  [() => attribute('a', { get() {}, set: 1 as any }), 'attribute: set must be a function'],
  [() => attribute('a', (() => 1) as any), 'attribute: the accessors must be an object such as { get }'],
  [() => (hide as any)('a', { when: () => true }), 'hide takes no options'],
  [() => dynamic({}, [rule('a', () => 1, { when: async () => false })]).a, 'when must be synchronous'],
  [() => hide(Symbol() as any), 'hide: the pattern'],
])('bad input is a TypeError at once (%#)', (work, message) => {
  const error = thrownBy(work);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
