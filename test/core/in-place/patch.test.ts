import { around, dynamic, hide, mixin, patch, respondsTo, rule, send, suffix } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { animal, hasProxy, mark, say, stateOf } from './fixtures.js';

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
