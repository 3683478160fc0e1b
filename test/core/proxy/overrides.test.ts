// What is assigned through one layer, as the other layers over that target see it.
import { around, attribute, dynamic, patch } from 'ghost-methods';
import { expect, test, vi } from 'vitest';
import { mark } from '../fixtures.js';

const layered = (under: any, text: string): any => dynamic(under, [around('price', mark(text))]);

test.each(['before', 'after'])(
  'under a spy on the base, a layer made %s it runs each wrapper once',
  (when) => {
    const base = layered({ price: () => 1 }, 'base');
    let top = layered(base, 'top');
    top.price();
    const spy = vi.spyOn(base, 'price');
    if (when === 'after') top = layered(base, 'top');
    expect([top.price(), spy.mock.calls.length]).toEqual(['top:price[base:price[1]]', 1]);
    spy.mockRestore();
    expect([top.price(), base.price()]).toEqual(['top:price[base:price[1]]', 'base:price[1]']);
  },
);

test('a layer that shares no rule with that one wraps what was assigned', () => {
  const target = { price: () => 1 };
  const [one, other] = [layered(target, 'one'), layered(target, 'other')];
  one.price = () => 2;
  expect([one.price(), other.price()]).toEqual([2, 'other:price[2]']);
});

test('a function that was assigned and replaced is wrapped when the target gets it again', () => {
  const [target, other] = [{ price: () => 1 }, () => 2];
  const object = layered(target, 'a');
  const wrapper = object.price;
  object.price = other;
  object.price = wrapper;
  expect(object.price).toBe(wrapper);
  target.price = other;
  expect(object.price()).toBe('a:price[2]');
});

test("an attribute's next follows the attribute that is patched beneath it now", () => {
  class Base {}
  const object: any = dynamic(new Base(), [attribute('size', { get: ({ next }) => next() })]);
  for (const value of ['first', 'second']) {
    using _ = patch(Base.prototype, [attribute('size', { get: () => value })]);
    expect(object.size).toBe(value);
  }
});
