import { setImmediate as tick } from 'node:timers/promises';
import { dynamic, suffix } from 'ghost-methods';
import { depth, nesting, trackDepth } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';
import { fail } from './support.js';

const object: any = dynamic({ run: (work: any) => work() }, [suffix('_with_depth', trackDepth)]);

test('counts only the tracked calls, and lists them outermost first', () => {
  const inner = () => [depth(), nesting()];
  const outer = () => object.run(() => object.run_with_depth(inner, 2));
  const [deep, calls] = object.run_with_depth(outer);
  expect([deep, depth(), nesting()]).toEqual([2, 0, []]);
  expect(calls).toEqual([
    { name: 'run', self: object, args: [outer] },
    { name: 'run', self: object, args: [inner, 2] },
  ]);
});

test('is right after a throw and after a rejection', async () => {
  const after = await object.run_with_depth(async () => {
    expect(() => object.run_with_depth(fail(new Error('a')))).toThrow('a');
    const first = depth();
    await expect(object.run_with_depth(async () => (await tick(), fail(new Error('b'))()))).rejects.toThrow(
      'b',
    );
    return [first, depth()];
  });
  expect([after, depth()]).toEqual([[1, 1], 0]);
});

test('keeps 1,000 interleaved tasks apart', async () => {
  const descend = (id: number, left: number): Promise<unknown> =>
    object.run_with_depth(async () => {
      for (let turn = 0; turn < id % 3; turn++) await tick();
      return left ? descend(id, left - 1) : nesting().map(({ args }) => args[1]);
    }, id);
  const ids = Array.from({ length: 1000 }, (_, id) => id);
  expect(await Promise.all(ids.map((id) => descend(id, id % 5)))).toEqual(
    ids.map((id) => Array((id % 5) + 1).fill(id)),
  );
});

test('work that outlives a call is no longer inside it', async () => {
  const later = await new Promise((resolve) =>
    object.run_with_depth(() => void setTimeout(() => resolve([depth(), object.run_with_depth(depth)]))),
  );
  expect(later).toEqual([0, 1]);
});
