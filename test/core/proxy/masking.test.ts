import { around, dynamic, hide, rule } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { mark } from '../fixtures.js';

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
