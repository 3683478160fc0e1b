import { around, dynamic, hide, patch, rule } from 'ghost-methods';
import { expect, test } from 'vitest';

test.each([dynamic, (object: any, rules: any) => (patch(object, rules), object)])(
  "a wrapper shows its method's length and properties, but not a hidden method's (%#)",
  (attach: any) => {
    const save = Object.assign((a: number, b: number) => a + b, { pending: 1 });
    const passing = around(/./, ({ next }, ...args) => next(...args));
    const object = attach({ save, load: save }, [passing, rule('load', () => 0), hide('load')]);
    save.pending++;
    expect([object.save(1, 2), object.save.length, object.save.pending]).toEqual([3, 2, 2]);
    expect([object.load(), object.load.pending]).toEqual([0, undefined]);
  },
);
