// A layer keeps the functions that it has given out. The target may change behind its back all the same.
import { around, dynamic, hide, rule, suffix } from 'ghost-methods';
import { expect, test } from 'vitest';
import { mark } from '../fixtures.js';

function warm(): { target: any; object: any } {
  const target = Object.create({ f: () => 'inherited' });
  target.f = () => 'own';
  const object: any = dynamic(target, [around('f', mark('a')), suffix('_x', mark('x'))]);
  for (let turn = 0; turn < 2; turn++) expect(object.f_x()).toBe('x:f[a:f[own]]');
  return { target, object };
}

test('a wrapper and an affix follow a method that is replaced, deleted or turned into data', () => {
  const { target, object } = warm();
  target.f = () => 'new';
  expect(object.f_x()).toBe('x:f[a:f[new]]');
  delete target.f;
  expect(object.f_x()).toBe('x:f[a:f[inherited]]');
  target.f = 1;
  expect([object.f, object.f_x]).toEqual([1, undefined]);
  target.f_x = 2;
  expect(object.f_x).toBe(2);
});

test("a getter in a wrapped method's place runs once for a read, on the proxy", () => {
  const { target, object } = warm();
  const receivers: unknown[] = [];
  Object.defineProperty(target, 'f', {
    get() {
      return receivers.push(this);
    },
  });
  expect([object.f, object.f]).toEqual([1, 2]);
  expect(receivers.map((receiver) => receiver === object)).toEqual([true, true]);
});

test('the very method that was wrapped reads back unwrapped once it is assigned', () => {
  const { target, object } = warm();
  object.f = target.f;
  expect(object.f()).toBe('own');
});

test.each([{ enumerable: false }, { enumerable: false, writable: false }])(
  'a wrapped method can be redefined with its own descriptor and %o',
  (attributes) => {
    const { target, object } = warm();
    const { f } = target;
    Object.defineProperty(object, 'f', { ...Object.getOwnPropertyDescriptor(object, 'f'), ...attributes });
    expect(Object.getOwnPropertyDescriptor(target, 'f')).toMatchObject({ value: f, ...attributes });
    expect([Object.keys(object), object.f()]).toEqual([[], 'a:f[own]']);
  },
);

test('a masking layer that is closed shows only the keys of its target', () => {
  expect(Reflect.ownKeys(Object.freeze(dynamic({ a: 1, b: 2 }, [hide('b')])))).toEqual(['a']);
});

test('an affix goes by what was assigned over a hidden base', () => {
  const object: any = dynamic({}, [suffix('_x', mark('x')), rule('f', () => 'ghost'), hide('f')]);
  expect(object.f_x()).toBe('x:f[ghost]');
  object.f = 1;
  expect(['f_x' in object, object.f_x]).toEqual([false, undefined]);
});
