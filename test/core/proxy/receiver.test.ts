import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { around, dynamic, hide, rule, unwrap } from 'ghost-methods';
import { describe, expect, test } from 'vitest';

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

describe('what counts as #private', () => {
  const runsOnTarget = (body: string) => {
    const object = new (new Function(
      `return class { #n = 1; me() { return [this]; } f(a) { ${body} } }`,
    )())();
    return dynamic(object, []).me()[0] === object;
  };

  test.each([
    '/* see #123 in the tracker */',
    '// this.#n\n',
    'return "Order #1 in queue";',
    "return 'it\\'s a.#n';",
    'return `a.#n ${a} #n in ${`.#n`}`;',
    'return /a.#n[/]/.test(a);',
    'return "__privateGet(this)";',
  ])('not %j', (body) => expect(runsOnTarget(body)).toBe(false));

  test.each([
    'return `${{ a }.a} ${this.#n}`;',
    'return "//" + this.#n;',
    "return /'/.test(a) && this.#n && '';",
    'return a / this.#n / 2;',
    'return a++ / this.#n / 2;',
    '/* " */ return this.#n; /* " */',
    'return _class_private_field_get._(this, _n);',
  ])('%j', (body) => expect(runsOnTarget(body)).toBe(true));

  test.each([
    ['static f() { return "static #n"; }', false],
    ['f() { return __privateGet(this, _n); }', false],
    ['static f(other) { return __privateGet(other, _n); }', false],
    ['static Inner = class { f() { return __privateGet(this, _n); } };', false],
    ['static f() { return __privateGet(this, _n); }', true],
    ['static get f() { return _assertClassBrand(A, this, _n)._; }', true],
  ])('in the statics of a class with {%s}: %s', (member, onTarget) => {
    const Type = new Function(`return class { ${member} static me() { return [this]; } }`)();
    expect(dynamic(Type, []).me()[0] === Type).toBe(onTarget);
  });
});

test.each([[[]], [[around(/./, ({ next }, ...args) => next(...args))]]])(
  "a stream's iterators end, while its other methods run on the proxy (%#)",
  async (rules) => {
    class Letters extends Readable {
      left = ['a', 'b', null];
      override _read() {
        setImmediate(() => this.push(this.left.shift()));
      }
      me() {
        return [this];
      }
    }
    for (const iterate of [(stream: Readable) => stream, (stream: Readable) => stream.iterator()]) {
      const stream = dynamic(new Letters(), rules);
      let text = '';
      for await (const chunk of iterate(stream)) text += chunk;
      expect([text, stream.me()[0] === stream]).toEqual(['ab', true]);
    }
  },
);

describe('the listeners of a class with #private fields', () => {
  class Ear extends EventEmitter {
    #heard = 0;
    arrow = () => void this.#heard++;
    bound = this.method.bind(this);
    chain = () => this.setMaxListeners(5);
    method() {
      this.#heard++;
    }
  }

  test.each(['arrow', 'bound', 'method', 'chain'] as const)(
    'can be removed through the proxy: %s',
    (name) => {
      const ear = new Ear();
      ear.on('x', ear[name]);
      const proxy = dynamic(ear, []);
      expect(proxy.off('x', proxy[name]).listenerCount('x')).toBe(0);
    },
  );

  test('an arrow function is itself, unless it may return the target', () => {
    const ear = new Ear();
    const proxy = dynamic(ear, [rule('ghost', () => 1)]);
    expect([proxy.arrow === ear.arrow, proxy.chain() === proxy]).toEqual([true, true]);
  });
});
