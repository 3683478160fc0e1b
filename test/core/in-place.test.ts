import { types } from 'node:util';
import {
  around,
  attribute,
  dynamic,
  hide,
  mixin,
  patch,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { node } from '../support/run.js';

const mark =
  (text: string) =>
  ({ next }: any, ...args: unknown[]) =>
    `${text}(${next(...args)})`;
const lineage = (object: object | null): object[] =>
  object ? [object, ...lineage(Object.getPrototypeOf(object))] : [];
const hasProxy = (object: object) => lineage(object).some(types.isProxy);
const stateOf = (object: object) =>
  lineage(object).map((one) => [one, Reflect.ownKeys(one), Object.getOwnPropertyDescriptors(one)]);

/** The names that are found before any Proxy is reached. */
function ordinary(object: object) {
  const chain = lineage(object);
  return chain.slice(0, chain.findIndex(types.isProxy)).flatMap((one) => Object.getOwnPropertyNames(one));
}

function animal(): any {
  return class Animal {
    #legs = 4;
    static kind() {
      return this.name;
    }
    legs() {
      return this.#legs;
    }
    describe(this: any) {
      return `${this.legs()} ${this.say_hi?.()}`;
    }
  };
}
const say = rule('say_{word}', ({ groups }) => groups.word);

describe('mixin', () => {
  test('#private fields, ghosts on this and around on inner calls work together', () => {
    const Animal = animal();
    const Mixed = mixin(Animal, [around('legs', mark('a')), say]);
    const pet = new Mixed();
    expect([pet.describe(), types.isProxy(pet), pet instanceof Animal, Mixed.kind()]).toEqual([
      'a(4) hi',
      false,
      true,
      'Animal',
    ]);
    expect(new Animal().describe()).toBe('4 undefined');
  });

  test('a subclass overrides, and reaches ghosts and wrappers through super', () => {
    class Sub extends mixin(animal(), [around('legs', mark('a')), say, suffix('_x', mark('x'))]) {
      legs() {
        return `sub(${super.legs()})`;
      }
      say_hi() {
        return `sub(${super.say_hi()})`;
      }
      later() {}
    }
    const pet: any = new Sub();
    expect([pet.describe(), pet.legs_x(), 'later_x' in pet, pet.later_x]).toEqual([
      'sub(a(4)) sub(hi)',
      'x(sub(a(4)))',
      false,
      undefined,
    ]);
  });

  test('mixins stack, and a newer rule wins over a ghost that has become a method', () => {
    const Inner = mixin(animal(), [say]);
    new Inner().say_hi();
    const pet = new (mixin(Inner, [rule(/^say_h/, mark('outer'))]))();
    expect([pet.say_hi(), pet.say_bye(), new Inner().say_hi()]).toEqual(['outer(hi)', 'bye', 'hi']);
    expect(ordinary(pet)).toEqual(expect.arrayContaining(['say_hi', 'say_bye']));
  });

  test('a ghost becomes an ordinary method on first use, unless a guard has a say, and up to a bound', () => {
    let on = true;
    const pet = new (mixin(animal(), [
      say,
      suffix('_x', mark('x')),
      rule('maybe', () => 1, { when: () => on }),
    ]))();
    [pet.say_hi(), pet.maybe(), pet.maybe_x(), pet.legs_x()];
    expect(ordinary(pet)).toEqual(['constructor', 'say_hi', 'legs_x']);
    on = false;
    expect(['maybe' in pet, 'maybe_x' in pet]).toEqual([false, false]);
    for (let i = 0; i < 2000; i++) expect(pet[`say_${i}`]()).toBe(`${i}`);
    expect(ordinary(pet)).toHaveLength(257);
  });

  test('rules that need no Proxy add none', () => {
    const rules = [
      around(/./, mark('a')),
      rule(['a', 'b'], () => 1),
      attribute('c', { get: () => 1 }),
      hide('b'),
    ];
    expect(hasProxy(mixin(animal(), rules).prototype)).toBe(false);
    expect(hasProxy(mixin(animal(), [say]).prototype)).toBe(true);
  });

  test('an around adds a Proxy above an older one only where it may have a ghost to wrap', () => {
    const proxies = (Type: any) => lineage(Type.prototype).filter(types.isProxy).length;
    const Talker = mixin(animal(), [say]);
    const Wrapped: any = mixin(Talker, [around(['legs', 'say_hi'], mark('a'))]);
    expect([proxies(Wrapped), new Wrapped().describe()]).toEqual([2, 'a(4) a(hi)']);
    expect(proxies(mixin(Talker, [around('legs', mark('a'))]))).toBe(1);
    expect(proxies(mixin(mixin(animal(), [rule('a', () => 1)]), [around(/./, mark('a'))]))).toBe(0);
  });

  test.each([
    [hide(['level', 'absent']), []],
    [attribute(/^other/, { get: () => 1 }), [1]],
    [attribute(/^level/, { get: () => 1 }), [1]],
  ])('an inherited setter runs unless it is hidden (%#)', (given, expected) => {
    const assigned: number[] = [];
    class Dial {
      set level(value: number) {
        assigned.push(value);
      }
    }
    const dial: any = new (mixin(Dial, [given as any]))();
    dial.level = 1;
    expect(assigned).toEqual(expected);
  });

  test("the class has its base's name, and keeps the form that V8 constructs quickly", async () => {
    const program = `const Mixed = require('ghost-methods').mixin(class Base {}, []);
      console.log(JSON.stringify([Mixed.name, %HasFastProperties(Mixed)]))`;
    expect(JSON.parse(await node(['--allow-natives-syntax', '-e', program]))).toEqual(['Base', true]);
  });

  test('works on a built-in', () => {
    const map = new (mixin(Map, [rule('get_{key}', ({ self, groups }) => self.get(groups.key))]))([['a', 1]]);
    expect(map.get_a()).toBe(1);
  });
});

describe('patch', () => {
  test('of a prototype reaches old and new instances', () => {
    const Animal = animal();
    const old = new Animal();
    using _ = patch(Animal.prototype, [around('legs', mark('a')), say]);
    expect([old.describe(), new Animal().describe()]).toEqual(['a(4) hi', 'a(4) hi']);
  });

  test('of a class reaches subclasses, and super() still works', () => {
    const Middle: any = class Middle extends animal() {};
    class Sub extends Middle {}
    using _ = patch(Middle, [around('kind', mark('a')), rule(/^my/, ({ self }: any) => self.name)]);
    expect([Sub.kind(), Sub.myName(), Middle.myName(), new (Sub as any)().legs()]).toEqual([
      'a(Sub)',
      'Sub',
      'Middle',
      4,
    ]);
  });

  test('of a layer goes on its target', () => {
    const target: any = {};
    using _ = patch(dynamic(target, []), [say]);
    expect(target.say_hi()).toBe('hi');
  });

  test.each([
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ])('patches stack, and come off in the order %i %i %i, twice over', (...order) => {
    const object: any = { first: 1, get: () => 'real', last: 2 };
    const before = stateOf(object);
    const patches = [0, 1, 2].map((n) =>
      patch(object, [around('get', mark(`${n}`)), rule(/^say/, () => n), hide(n ? 'none' : 'first')]),
    );
    const left = new Set([0, 1, 2]);
    for (const n of order) {
      expect(object.get()).toBe([...left].reduce((inner, each) => `${each}(${inner})`, 'real'));
      expect([object.say(), 'first' in object]).toEqual([Math.max(...left), !left.has(0)]);
      patches[n].restore();
      patches[n].restore();
      left.delete(n);
    }
    expect(stateOf(object)).toEqual(before);
    expect('say' in object).toBe(false);
  });

  test('`using` restores after a throw', () => {
    const Animal = animal();
    const before = stateOf(Animal);
    expect(() => {
      using _ = patch(Animal, [around('kind', () => JSON.parse('')), say]);
      Animal.kind();
    }).toThrow(SyntaxError);
    expect(stateOf(Animal)).toEqual(before);
  });

  test('a patch beneath reaches the patches and mixins above, coming and going', () => {
    const Animal = animal();
    const pet = new (mixin(Animal, [around(/^(say|legs$)/, mark('m')), suffix('_x', mark('x'))]))();
    patch(pet, [around(/^say/, mark('p'))]);
    const beneath = patch(Animal.prototype, [say, around('legs', mark('b'))]);
    expect([pet.say_hi(), pet.legs(), pet.legs_x()]).toEqual(['p(m(hi))', 'm(b(4))', 'x(m(b(4)))']);
    beneath.restore();
    expect(['say_hi' in pet, respondsTo(pet, 'say_hi_x'), pet.legs()]).toEqual([false, false, 'm(4)']);
  });

  test('what was assigned meanwhile survives a restore, and a wrapper that was kept is switched off', () => {
    const object: any = { a: () => 'a', b: () => 'b' };
    const patched = patch(object, [around(/./, mark('w')), rule('c', () => 'c')]);
    const kept = object.b;
    object.a = object.c = () => 'new';
    patched.restore();
    expect([object.a(), object.c(), kept()]).toEqual(['new', 'new', 'b']);
  });

  test('patches reach heirs in whatever order those were patched', () => {
    const top: any = { f: () => 'f' };
    const middle = Object.create(top);
    const bottom = Object.create(middle);
    patch(bottom, [around(/./, mark('bottom'))]);
    patch(middle, [around(/./, mark('middle'))]);
    patch(top, [rule('g', () => 'g')]);
    expect([bottom.f(), bottom.g()]).toEqual(['bottom(middle(f))', 'bottom(middle(g))']);
    patch(top, [say]).restore();
    expect(hasProxy(bottom)).toBe(false);
  });

  test('a rule still works after a patch that used it is restored', () => {
    const rules = [around('f', mark('a'))];
    const object = { f: () => 'f' };
    patch(object, rules).restore();
    patch(object, rules);
    expect(object.f()).toBe('a(f)');
  });

  test('a wrapped own method keeps its attributes, even where it is not configurable', () => {
    const object = Object.defineProperty({ f: () => 'f', g: () => 'g' }, 'g', { configurable: false });
    patch(object, [around(/./, mark('a'))]);
    expect(Object.values(object).map((method) => method())).toEqual(['a(f)', 'a(g)']);
  });

  test('a value assigned to a hidden name, and a ghost that was copied, survive a restore', () => {
    const [object, other]: any[] = [{ secret: 1 }, {}];
    patch(other, [rule('lent', () => 'lent')]);
    const patched = patch(object, [hide('secret'), rule(['ghost', 'lent'], () => 'ghost')]);
    Object.assign(object, { secret: 2, copy: object.ghost, lent: other.lent });
    const wrapping = patch(object, [around('copy', mark('a'))]);
    expect(object.copy()).toBe('a(ghost)');
    wrapping.restore();
    patched.restore();
    expect([object.secret, object.copy(), object.lent(), 'ghost' in object]).toEqual([
      2,
      'ghost',
      'lent',
      false,
    ]);
  });

  test('an object frozen since it was patched loses the rules all the same', () => {
    const object: any = { a: () => 'a' };
    const patched = patch(object, [around('a', mark('w')), say]);
    object.say_hi();
    Object.freeze(object);
    patched.restore();
    expect([object.a(), 'say_hi' in object]).toEqual(['a', false]);
  });

  test('a hidden method cannot be called or sent', () => {
    const Animal = animal();
    using _ = patch(Animal.prototype, [hide('legs')]);
    expect(() => new Animal().legs()).toThrow('not a function');
    expect(() => send(new Animal(), 'legs')).toThrow('Animal has no method "legs"');
  });

  const fixed = () => Object.defineProperty({ a() {} }, 'fixed', { value() {} });
  test.each<[object, any[], string]>([
    [Object.freeze({}), [say], 'frozen, sealed or not extensible'],
    [Object.seal({}), [], 'frozen, sealed or not extensible'],
    [fixed(), [say, around(/./, mark('a'))], 'cannot replace "fixed", which is not configurable'],
    [fixed(), [hide(['a', 'fixed'])], 'cannot hide "fixed"'],
    [Object.prototype, [say], 'prototype is fixed'],
    [{}, [say, null], 'must be a rule'],
  ])('a refused patch changes nothing (%#)', (object, rules, message) => {
    const before = stateOf(object);
    expect(() => patch(object, rules)).toThrow(message);
    expect(stateOf(object)).toEqual(before);
  });

  test('a module, a primitive and a base that is no class are refused', async () => {
    const module = await import('node:path');
    expect(() => patch(module, [say])).toThrow('an ES module cannot be changed');
    expect(() => patch('a' as any, [])).toThrow(
      'patch: the target must be an object or a class; received "a"',
    );
    expect(() => mixin((() => {}) as any, [])).toThrow('mixin: the base must be a class');
  });
});
