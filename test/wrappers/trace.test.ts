import { setTimeout as sleep } from 'node:timers/promises';
import { trace } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';
import { extended, fail, Lazy, RICH, running } from './support.js';

test('trace reports each call and how it ended, a promise when it settles', async () => {
  const events: any[] = [];
  const object = running(trace((event) => events.push(event)));
  const one = () => 1;
  expect(object.run(one)).toBe(1);
  expect(() => object.run(fail(new Error('a')))).toThrow('a');
  expect(events.splice(0, 2)).toEqual([
    { type: 'call', name: 'run', args: [one] },
    { type: 'return', name: 'run', args: [one], result: 1 },
  ]);
  expect(events.splice(0)[1]).toMatchObject({ type: 'throw', error: new Error('a') });
  const both = Promise.allSettled([object.run(async () => 2), object.run(() => Promise.reject('b'))]);
  expect(events.map(({ type }) => type)).toEqual(['call', 'call']);
  expect(await both).toMatchObject([{ value: 2 }, { reason: 'b' }]);
  expect(events.slice(2)).toMatchObject([{ result: 2 }, { error: 'b' }]);
});

function traced(work: () => unknown) {
  const ends: unknown[][] = [];
  const record = trace(({ type, result, error }) => type !== 'call' && ends.push([type, result ?? error]));
  return { ends, promise: running(record).run(work) };
}

test.each(RICH)('%s that is awaited twice ends once', async (_, make) => {
  const [good, bad] = [traced(() => make(() => 1)), traced(() => make(fail('a')))];
  await Promise.allSettled([good.promise, good.promise, bad.promise, bad.promise]);
  expect([good.ends, bad.ends]).toEqual([[['return', 1]], [['throw', 'a']]]);
});

test('an extended promise ends when it settles, and a lazy one not before it is awaited', async () => {
  const [started, lazy] = [traced(() => extended(() => 1)), traced(() => new Lazy(() => 2))];
  await sleep(5);
  expect([started.ends, lazy.ends]).toEqual([[['return', 1]], []]);
  await lazy.promise.named('chained');
  expect(lazy.ends).toEqual([['return', 2]]);
});

test('a lazy promise ends with the method that the caller waits for', async () => {
  const [boxed, looped] = [traced(() => new Lazy(() => 1)), traced(() => new Lazy(fail('a')))];
  await boxed.promise.boxed();
  await expect(async () => {
    for await (const _item of looped.promise);
  }).rejects.toBe('a');
  expect([boxed.ends, looped.ends]).toEqual([[['return', { value: 1 }]], [['throw', 'a']]]);
});

test('a method that settles first does not end a call that is being awaited', async () => {
  const { ends, promise } = traced(() => new Lazy(() => sleep(5).then(fail('cancelled'))));
  await Promise.all([promise.catch(() => {}), promise.cancel()]);
  expect(ends).toEqual([['throw', 'cancelled']]);
});
