import { expect, test } from 'vitest';
import { node } from './support/run.js';

const check = async (name: string) =>
  JSON.parse(await node(['--expose-gc', '--max-old-space-size=128', 'test/support/memory.js', name]));

test.each(['proxy', 'mixin', 'finder', 'chained', 'deep'])(
  'a million names (%s) grow the heap by under 10 MB',
  async (name) => {
    expect(await check(name)).toBeLessThan(10);
  },
);

test('names of a megabyte are not kept', async () => {
  expect(await check('long')).toBeLessThan(10);
});

test('dropped targets, layers, rules, receivers and classes are collected', async () => {
  expect(await check('dropped')).toEqual([]);
});

test('a value that the target has let go is collected, under a rule that matches every name', async () => {
  expect(await check('replaced')).toEqual([]);
  expect(await check('pushed')).toBeLessThan(1);
});
