// How long `trackDepth` and `refine` last when the call returns more than a plain promise.
import { AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { around } from 'ghost-methods';
import { depth, refine, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { extended, Lazy, RICH, running } from './support.js';

const flag = { isOn: () => false };

describe.each<[string, (work: () => unknown) => any, () => boolean]>([
  ['trackDepth', (work) => running(trackDepth).run(work), () => depth() === 1],
  ['refine', (work) => refine(flag, [around('isOn', () => true)], work), () => flag.isOn()],
])('%s', (_, within, isInside) => {
  /** Starts a call whose promise is pending until `settle`. `isOpen` looks from inside that call. */
  function start(make: (work: () => unknown) => unknown) {
    let settle!: () => void;
    let isOpen!: () => boolean;
    const pending = new Promise<unknown[]>((resolve) => (settle = () => resolve([1])));
    const promise = within(() => {
      isOpen = AsyncResource.bind(isInside);
      return make(() => pending);
    });
    /** Whether the call is open before and after its promise settles. */
    async function states() {
      await sleep(5);
      const before = isOpen();
      settle();
      await sleep(5);
      return [before, isOpen()];
    }
    return { promise, isOpen, states };
  }
  const lazy = (work: () => unknown) => new Lazy(work);

  test.each(RICH)('lasts until %s settles, by then or by another method', async (_, make) => {
    for (const use of [(promise: any) => promise.then(), (promise: any) => promise.boxed()]) {
      const { promise, states } = start(make);
      use(promise);
      expect(await states()).toEqual([true, false]);
    }
  });

  test('lasts until the first item of a loop, which may never be finished', async () => {
    const { promise, states } = start(lazy);
    promise[Symbol.asyncIterator]().next();
    expect(await states()).toEqual([true, false]);
  });

  test('lasts until an extended promise settles, though nobody awaits it', async () => {
    expect(await start(extended).states()).toEqual([true, false]);
  });

  test('ends with this turn of the event loop if nobody awaits a lazy promise', async () => {
    const { isOpen, states } = start(lazy);
    await null;
    expect([isOpen(), await states()]).toEqual([true, [false, false]]);
  });

  test('takes effect again if a lazy promise is awaited later', async () => {
    const { promise, states } = start(lazy);
    await sleep(5);
    promise.then();
    expect(await states()).toEqual([true, false]);
  });
});
