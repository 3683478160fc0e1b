import { setImmediate as tick } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { around, dynamic, hide, mixin, rule, suffix } from 'ghost-methods';
import { depth, memoize, nesting, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';

const running = (handler: any): any => dynamic({ run: (work: any) => work() }, [around('run', handler)]);
const fail = (error: unknown) => () => {
  throw error;
};

describe('trackDepth', () => {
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
});

describe('memoize', () => {
  function counter(options?: object) {
    const calls: unknown[][] = [];
    class Base {
      a(...args: unknown[]) {
        calls.push(args);
        return args[0];
      }
      b() {
        return 'b';
      }
    }
    const Cached = mixin(Base, [around(/^[ab]$/, memoize(options))]);
    return { calls, one: new Cached(), other: new Cached() };
  }

  test('caches per receiver, name and arguments, falsy results too', () => {
    const { calls, one, other } = counter();
    const key = {};
    const lists = [[], [undefined], [0], [NaN], ['1'], [1], [1, 2], [key], [null]];
    for (const args of [...lists, ...lists]) expect(one.a(...args)).toBe(args[0]);
    expect(calls).toEqual(lists);
    [one.a({}), other.a(0)];
    expect([calls.length, one.b()]).toEqual([lists.length + 2, 'b']);
  });

  test('key says what is compared', () => {
    const { one } = counter({ key: ({ id }: any) => id });
    const first = { id: 1 };
    expect([one.a(first), one.a({ id: 1 }), one.a({ id: 2 })].map((found) => found === first)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('drops the least recently used result beyond max, which is 1,000 unless given', () => {
    const { calls, one } = counter({ max: 2 });
    for (const args of [[1], [1, 2], [1], [3], [1], [1, 2]]) one.a(...args);
    expect(calls).toEqual([[1], [1, 2], [3], [1, 2]]);
    const usual = counter();
    for (const n of [...Array(1001).keys(), 1, 0]) usual.one.a(n);
    expect(usual.calls).toHaveLength(1002);
  });

  test('shares a pending promise, and forgets a rejection or a throw', async () => {
    const object = running(memoize());
    let runs = 0;
    const flaky = async () => (++runs === 1 ? fail(new Error('once'))() : runs);
    const pending = object.run(flaky);
    expect(object.run(flaky)).toBe(pending);
    await expect(pending).rejects.toThrow('once');
    expect([await object.run(flaky), await object.run(flaky)]).toEqual([2, 2]);
    const throwing = () => fail(new Error(`run ${++runs}`))();
    expect(() => object.run(throwing)).toThrow('run 3');
    expect(() => object.run(throwing)).toThrow('run 4');
  });

  test('tells primitive receivers apart', () => {
    const { upper } = dynamic({ upper: String.prototype.toUpperCase }, [around('upper', memoize())]);
    expect([upper.call('a'), upper.call('b')]).toEqual(['A', 'B']);
  });
});

describe('rescue', () => {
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
});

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

describe('refine', () => {
  const clock = (): any =>
    class Clock {
      static now() {
        return 'real';
      }
      static zone() {}
    };
  const stateOf = (object: object) => [
    Object.getPrototypeOf(object),
    Reflect.ownKeys(object),
    Object.getOwnPropertyDescriptors(object),
  ];

  test('concurrent calls each see their own rules, and code outside sees none', async () => {
    const Clock = clock();
    const before = stateOf(Clock);
    const look = () => [
      Clock.now(),
      ...['a_ghost', 'b_ghost', 'zone'].filter((name) => name in Clock),
      Clock.a_ghost?.(),
    ];
    const task = (id: string, turns: number, ...more: any[]) =>
      refine(Clock, [around('now', () => id), rule(`${id}_{any}`, () => id), ...more], async () => {
        for (let turn = 0; turn < turns; turn++) await tick();
        return look();
      });
    const both = Promise.all([task('a', 1), task('b', 3, hide('zone'))]);
    expect(look()).toEqual(['real', 'zone', undefined]);
    expect(await both).toEqual([
      ['a', 'a_ghost', 'zone', 'a'],
      ['b', 'b_ghost', undefined],
    ]);
    expect(stateOf(Clock)).toEqual(before);
  });

  test('an own method or getter that it hides is still there for code outside', async () => {
    const Clock = Object.defineProperty(clock(), 'hour', { get: () => 7, configurable: true });
    const look = () => [Clock.now?.(), Clock.hour, Clock.hour];
    const inside = refine(Clock, [hide(['now', 'hour'])], () => tick().then(look));
    expect(look()).toEqual(['real', 7, 7]);
    expect(await inside).toEqual([undefined, undefined, undefined]);
  });

  test('nests, keeps guards, and stays synchronous', () => {
    const Clock = clock();
    const inner = [
      around('now', ({ next }) => `inner ${next()}`),
      rule('never', () => 1, { when: () => false }),
    ];
    const seen = refine(Clock, [around('now', () => 'outer')], () => [
      refine(Clock, inner, () => [Clock.now(), 'never' in Clock]),
      Clock.now(),
    ]);
    expect(seen).toEqual([['inner outer', false], 'outer']);
  });

  test('ends after a throw or a rejection, also for work that it left running', async () => {
    const Clock = clock();
    const before = stateOf(Clock);
    const rules = [around('now', () => 'fake'), rule(/^x/, () => 1)];
    let late;
    expect(() =>
      refine(Clock, rules, () => ((late = tick().then(() => Clock.now())), fail(new Error('a'))())),
    ).toThrow('a');
    await expect(refine(Clock, rules, () => Promise.reject(new Error('b')))).rejects.toThrow('b');
    expect([await late, stateOf(Clock)]).toEqual(['real', before]);
  });
});

test.each([trackDepth, memoize(), rescue(() => 0), trace(() => {})])(
  'a promise keeps its extra members (%#)',
  async (handler) => {
    const abort = () => {};
    const request = running(handler).run(() => Object.assign(Promise.resolve(1), { abort }));
    expect([request.abort, await request]).toEqual([abort, 1]);
  },
);

test.each<[() => unknown, string]>([
  [() => memoize({ max: -1 }), 'memoize: max must be a whole number from 0 up; received -1'],
  [() => memoize({ key: 'id' as any }), 'memoize: key must be a function'],
  [() => running(memoize).run(() => 1), 'memoize: each option must be one of key, max'],
  [() => rescue(undefined as any), 'rescue: recover must be a function'],
  [() => rescue(() => 1, { only: Error as any }), 'rescue: only must be an array of error classes'],
  [() => trace({} as any), 'trace: the listener must be a function'],
  [() => refine({}, [], undefined as any), 'refine: the last argument must be a function'],
  [() => refine({}, {} as any, () => 1), 'refine: the rules must be an array'],
  [() => refine(Object.freeze({}), [], () => 1), 'refine: the target is frozen'],
  [() => refine({ a: 1 }, [hide('a')], () => 1), 'cannot hide the data in "a" from some callers only'],
])('misuse is a TypeError (%#)', (work, message) => {
  expect(work).toThrow(TypeError);
  expect(work).toThrow(message);
});
