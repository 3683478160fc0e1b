// Promises with more to them than `then`, under each wrapper. test/ecosystem has the real ones.
import { setTimeout as sleep } from 'node:timers/promises';
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { memoize, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { extended, fail, Lazy, running } from './support.js';

/** The rejections that `work` leaves unhandled. */
async function unhandledBy(work: () => unknown) {
  const reasons: unknown[] = [];
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (reason) => reasons.push(reason));
  try {
    work();
    await sleep(5);
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return reasons;
}

test.each([trackDepth, memoize(), rescue(() => 0), trace(() => {})])(
  'a promise keeps its extra members (%#)',
  async (handler) => {
    const abort = () => {};
    const request = running(handler).run(() => Object.assign(Promise.resolve(1), { abort }));
    expect([request.abort, await request]).toEqual([abort, 1]);
  },
);

const WRAPPERS = {
  trace: () => trace(() => {}),
  trackDepth: () => trackDepth,
  rescue: () => rescue(() => 'saved', { only: [RangeError] }),
  memoize: () => memoize(),
};
const ALL = Object.values(WRAPPERS);

describe.each<[string, (() => unknown)[]]>([
  ...Object.entries(WRAPPERS).map(([name, make]): any => [name, [make]]),
  ['all four', ALL],
  ['all four, the other way round', ALL.toReversed()],
])('under %s', (_, makers) => {
  const wrap = () => running(...makers.map((make) => make()));
  const run = (work: () => unknown) => wrap().run(work);

  test('a plain promise stays a real one, from any realm', () => {
    const results = [run(async () => 1), run(() => runInNewContext('Promise.resolve(1)'))];
    expect(results.map(types.isPromise)).toEqual([true, true]);
  });

  test('a query builder is the same object, and does not run', () => {
    const builder = { then: fail('ran') };
    expect(run(() => builder)).toBe(builder);
  });

  test('a lazy promise starts when it is awaited, and once', async () => {
    let runs = 0;
    const query = run(() => new Lazy(() => ++runs));
    await sleep(5);
    expect(runs).toBe(0);
    expect([await query, await query.catch(() => {}), await query.finally(() => {})]).toEqual([1, 1, 1]);
  });

  test('so does an object that only calls itself a promise', async () => {
    let runs = 0;
    const then = (onValue: any) => Promise.resolve(++runs).then(onValue);
    const query = run(() => ({ [Symbol.toStringTag]: 'Promise', then }));
    await sleep(5);
    expect([runs, query.catch, await query]).toEqual([0, undefined, 1]);
  });

  test('a subclass keeps its class, private fields, accessors, chaining and iteration', async () => {
    const query = run(() => new Lazy(() => [1, 2]));
    expect([query instanceof Lazy, query.constructor, query.named('a') === query]).toEqual([
      true,
      Lazy,
      true,
    ]);
    query.label += 'b';
    const items = [];
    for await (const item of query) items.push(item);
    expect([query.label, items, await query.boxed()]).toEqual(['ab', [1, 2], { value: [1, 2] }]);
  });

  test('a subclass with the standard then keeps its state', async () => {
    class Job extends Promise<number> {
      #id = 0;
      id(id = this.#id) {
        return (this.#id = id);
      }
    }
    const original = new Job((resolve) => resolve(1));
    original.id(7);
    const job = run(() => original);
    expect([job.id(), Object.getPrototypeOf(job) === Job.prototype, await job]).toEqual([7, true, 1]);
  });

  test('members stay live, whatever their key, and the promise is left as it was', async () => {
    const key = Symbol();
    const original = Object.assign(Promise.resolve(1), { [key]: 0 });
    const upload = run(() => original);
    original[key] = 50;
    expect([upload[key], await upload, await original]).toEqual([50, 1, 1]);
    expect(Object.getPrototypeOf(original)).toBe(Promise.prototype);
  });

  test('a frozen promise works, and its methods handle a rejection', async () => {
    const frozen = (work: () => unknown) => run(() => Object.freeze(extended(work)));
    expect([await frozen(() => 1), await frozen(() => 2).boxed()]).toEqual([1, { value: 2 }]);
    expect(await unhandledBy(() => frozen(fail('a')).onError(() => {}))).toEqual([]);
  });

  const ignore = () => {};
  test.each<[string, (make: () => any) => unknown, number]>([
    ['ignored', (make) => make(), 1],
    ['caught', (make) => make().catch(ignore), 0],
    ['passed to a method and ignored', (make) => make().boxed(), 1],
    ['passed to a method and caught', (make) => make().boxed().catch(ignore), 0],
    ['passed to a callback', (make) => make().onError(ignore), 0],
    ['ignored after a method that does not handle it', (make) => make().abort(), 1],
    ['shared by two calls and caught', (make) => [make(), make()].map((p) => p.boxed().catch(ignore)), 0],
  ])("an extended promise's rejection, %s, is reported as often as without", async (_, use, times) => {
    const work = () => extended(fail('lost'));
    const object = wrap();
    const expected = Array(times).fill('lost');
    expect(await unhandledBy(() => use(work))).toEqual(expected);
    expect(await unhandledBy(() => use(() => object.run(work)))).toEqual(expected);
  });

  test("a plain or lazy promise's rejection is reported once, unless it is caught", async () => {
    const lazy = (reason: string) => run(() => new Lazy(fail(reason)));
    const reasons = await unhandledBy(() => {
      run(() => Promise.reject('plain'));
      lazy('then').then(ignore);
      lazy('method').boxed();
      lazy('never started');
      lazy('caught').catch(ignore);
      lazy('caught').boxed().catch(ignore);
    });
    expect(reasons.sort()).toEqual(['method', 'plain', 'then']);
  });
});
