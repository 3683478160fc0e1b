import { inspect } from 'node:util';
import { around, deep, dynamic, rule } from 'ghost-methods';
import { expect, test } from 'vitest';

const say = rule(/^say_/, () => 1);
const wrap = around('load', () => 1);

test.each([
  [dynamic({ a: 1 }, []), '[layer: no rules]'],
  [dynamic({ a: 1 }, [say], { name: 'user' }), '[user: rule(/^say_/)]'],
  [dynamic(dynamic({ a: 1 }, [say]), [wrap]), '[layer: around(load), rule(/^say_/)]'],
  [deep({ inner: { a: 1 } }, [wrap]).inner, '[inner: around(load)]'],
])("the REPL shows a layer's name and rules beside its target (%#)", (object, shown) => {
  expect(inspect(object, { showProxy: true })).toBe(`Proxy [ { a: 1 }, ${shown} ]`);
  expect(inspect(object)).toBe('{ a: 1 }');
});
