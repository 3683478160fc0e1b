import { runInNewContext } from 'node:vm';
import { rescue } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';
import { extended, fail, RICH, running } from './support.js';

test('recovers from a throw at once, and from a rejection later', async () => {
  const object = running(rescue((error, { name }, args) => [error, name, args.length]));
  expect([object.run(() => 1), object.run(fail('a'))]).toEqual([1, ['a', 'run', 1]]);
  expect(await object.run(() => Promise.reject('b'))).toEqual(['b', 'run', 1]);
});

test('lets other errors through untouched', async () => {
  const object = running(rescue(() => 'saved', { only: [RangeError, SyntaxError] }));
  const other = new TypeError();
  expect(object.run(fail(new SyntaxError()))).toBe('saved');
  expect(() => object.run(fail(other))).toThrow(other);
  await expect(object.run(() => Promise.reject(other))).rejects.toBe(other);
});

test("recovers from another realm's promise", async () => {
  const object = running(rescue(() => 'saved'));
  expect(await object.run(() => runInNewContext('Promise.reject(1)'))).toBe('saved');
});

test('does not run a thenable such as a query builder', () => {
  const builder = { then: fail('ran') };
  expect(running(rescue(() => 'saved')).run(() => builder)).toBe(builder);
});

test.each(RICH)('recovers where %s is awaited, and leaves its other methods alone', async (_, make) => {
  const call = () => running(rescue(() => 'saved')).run(() => make(fail('a')));
  expect([await call(), await call().catch(() => 'caught')]).toEqual(['saved', 'saved']);
  await expect(call().boxed()).rejects.toBe('a');
});

test.each(RICH)('%s that is shared still rejects for others', async (_, make) => {
  const shared = make(fail('a'));
  expect(await running(rescue(() => 'saved')).run(() => shared)).toBe('saved');
  await expect(shared).rejects.toBe('a');
});

test('recovers from an extended promise that nobody awaits', async () => {
  const error = await new Promise((resolve) => running(rescue(resolve)).run(() => extended(fail('a'))));
  expect(error).toBe('a');
});
