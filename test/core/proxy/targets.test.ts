import { around, dynamic, hide, unwrap } from 'ghost-methods';
import { describe, expect, test } from 'vitest';
import { answer } from '../fixtures.js';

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
