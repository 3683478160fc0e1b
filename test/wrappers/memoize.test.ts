import { Duplex, PassThrough, pipeline, Readable } from 'node:stream';
import { around, dynamic, mixin, patch, prefix, rule, suffix } from 'ghost-methods';
import { memoize, refine } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { fail, Lazy, RICH, running } from './support.js';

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

test('a generator method gives the same items each time', () => {
  const object = running(memoize());
  function* items() {
    yield* [1, 2];
  }
  expect([...object.run(items), ...object.run(items)]).toEqual([1, 2, 1, 2]);
});

test.each<[string, () => unknown, boolean]>([
  ['an async generator', async function* () {}, false],
  ['an iterator', () => new Map().keys(), false],
  ['a readable stream', () => Readable.from([1]), false],
  ['a web stream', () => new ReadableStream(), false],
  ['a response', () => new Response('a'), false],
  ['a collection', () => new Set(), true],
  ['a list with a next method', () => ({ next() {} }), true],
  ['an async iterable that starts afresh', () => ({ async *[Symbol.asyncIterator]() {} }), true],
  ['a stream that is written to', () => new Duplex(), true],
  ['the end of a pipe', () => Readable.from(['a']).pipe(new PassThrough()), false],
  ['the end of a pipeline', () => pipeline(Readable.from(['a']), new PassThrough(), () => {}), false],
  ['a transform that has had all its input', () => new PassThrough().end('a'), false],
  ['a transform that waits for input', () => new PassThrough(), true],
  ['a strict object', () => dynamic([], [], { strict: true }), true],
])('whether it keeps %s, returned or promised', async (_, make, isKept) => {
  const object = running(memoize());
  const promised = async () => make();
  expect(object.run(make) === object.run(make)).toBe(isKept);
  expect((await object.run(promised)) === (await object.run(promised))).toBe(isKept);
});

test('does not keep a thenable, which may reject or be changed', async () => {
  const object = running(memoize());
  let runs = 0;
  const flaky = () => ({
    then: (resolve: any, reject: any) => (++runs === 1 ? reject('once') : resolve(runs)),
  });
  await expect(Promise.resolve(object.run(flaky))).rejects.toBe('once');
  expect(object.run(flaky)).not.toBe(object.run(flaky));
  expect(await object.run(flaky)).toBe(2);
});

test.each(RICH)('keeps %s that is only awaited, and forgets its rejection', async (_, make) => {
  const object = running(memoize());
  let runs = 0;
  const flaky = () => make(() => (++runs === 1 ? fail('once')() : runs));
  await expect(object.run(flaky)).rejects.toBe('once');
  expect([await object.run(flaky), await object.run(flaky)]).toEqual([2, 2]);
});

test("does not hand on a promise that a caller's method has changed", () => {
  const object = running(memoize());
  const query = () => new Lazy(() => 1);
  expect([object.run(query).named('first').label, object.run(query).label]).toEqual(['first', 'none']);
});

test.each([() => new Duplex(), async () => new Duplex()])(
  'keeps a two-way stream until it is closed (%#)',
  async (open) => {
    const object = running(memoize());
    (await object.run(open)).destroy();
    const second = await object.run(open);
    expect([second.destroyed, second === (await object.run(open))]).toEqual([false, true]);
  },
);

describe('a result that can be looped over once', () => {
  async function collect(iterable: any) {
    const items = [];
    for await (const item of await iterable) items.push(item);
    return items;
  }
  async function* items() {
    yield* [1, 2];
  }
  class Feed {
    #items = items();
    async *[Symbol.asyncIterator]() {
      yield* this.#items;
    }
  }
  const holding = (iterator = items()) => ({ [Symbol.asyncIterator]: () => iterator });

  describe.each<[string, () => unknown]>([
    ['an instance', () => new Feed()],
    ['an object that holds one iterator', () => holding()],
    ['a frozen object', () => Object.freeze(holding())],
    ['a promised instance', async () => new Feed()],
    ['a lazily promised instance', () => new Lazy(() => new Feed())],
    ['a promised generator', async () => items()],
    ['a promised stream', async () => Readable.from([1, 2])],
    ['a promised web stream', async () => Readable.toWeb(Readable.from([1, 2]))],
  ])('%s gives each call all the items', (_, make) => {
    test('one after the other', async () => {
      const object = running(memoize());
      expect([...(await collect(object.run(make))), ...(await collect(object.run(make)))]).toEqual([
        1, 2, 1, 2,
      ]);
    });

    test('when all calls come before the loops', async () => {
      const object = running(memoize());
      const [first, ...others] = [object.run(make), object.run(make), object.run(make)];
      const looped = [await collect(first), ...(await Promise.all(others.map(collect)))];
      expect(looped).toEqual(Array(3).fill([1, 2]));
    });

    test('after a loop that stopped early', async () => {
      const object = running(memoize());
      for await (const _item of await object.run(make)) break;
      expect(await collect(object.run(make))).toEqual([1, 2]);
    });
  });

  test("is the method's own object, and is left as it was", async () => {
    const feed = new Feed();
    const given = running(memoize()).run(() => feed);
    expect([given === feed, Object.keys(feed)]).toEqual([true, []]);
    expect([await collect(feed), await collect(feed), Reflect.ownKeys(feed)]).toEqual([[1, 2], [], []]);
  });

  test('is not kept if it can be stopped, since it ends with or without a loop', () => {
    const object = running(memoize());
    const request = () => ({ ...holding(), abort() {} });
    expect(object.run(request)).not.toBe(object.run(request));
  });

  test('is told from a channel, which its writer and its reader must share', async () => {
    const object = running(memoize());
    const channel = () => ({ ...holding(), push() {} });
    const read = object.run(channel);
    await collect(read);
    expect(object.run(channel)).toBe(read);
  });

  test('may be one object for many arguments', async () => {
    const object = running(memoize());
    const always = { [Symbol.asyncIterator]: items };
    for (let call = 0; call < 3; call++) object.run(() => always);
    expect([await collect(always), always[Symbol.asyncIterator]]).toEqual([[1, 2], items]);
  });
});

describe('one handler', () => {
  const doubling = ({ next }: any) => next() * 2;
  function shop(memo: any = memoize()) {
    const state = { runs: 0 };
    class Base {
      price() {
        state.runs++;
        return 10;
      }
      other() {}
    }
    return { state, Base, memo, cached: around('price', memo) };
  }

  test.each<[string, (memo: any) => any]>([
    ['as it is', (memo) => memo],
    ['composed', (memo) => (call: any) => memo({ ...call, next: () => call.next() })],
  ])('keeps a method and its override apart, %s', (_, compose) => {
    const { state, Base, cached } = shop(compose(memoize()));
    const Parent = mixin(Base, [cached]);
    class Double extends Parent {
      override price() {
        return super.price() * 2;
      }
    }
    const [one, other] = [1, 2].map(() => new (mixin(Double, [cached]))());
    const inherited = (object: object) => Parent.prototype.price.call(object);
    expect([inherited(one), one.price(), other.price(), inherited(other)]).toEqual([10, 20, 20, 10]);
    expect(state.runs).toBe(2);
  });

  test.each<[string, (object: any, cached: any, between: any) => any]>([
    ['one list', (object, cached, between) => dynamic(object, [cached, between, cached])],
    ['two layers', (object, cached, between) => dynamic(dynamic(object, [between, cached]), [cached])],
    ['one patch', (object, cached, between) => (patch(object, [cached, between, cached]), object)],
    [
      'a layer and a patch',
      (object, cached, between) => (patch(object, [between, cached]), dynamic(object, [cached])),
    ],
  ])('does not wait for itself where it is twice in %s', async (_, stack) => {
    const { Base, cached } = shop();
    const later = around('price', async (call) => (await null, doubling(call)));
    expect(await stack(new Base(), cached, later).price()).toBe(20);
  });

  test('keeps a method apart from the same one refined', () => {
    const { Base, cached } = shop();
    const object = new Base();
    const price = () => refine(object, [cached], () => object.price());
    expect([price(), refine(object, [around('price', doubling)], price), price()]).toEqual([10, 20, 10]);
  });

  test('keeps apart a suffix, which calls the override, and the method beneath it', () => {
    const { Base, memo, cached } = shop();
    const Parent = mixin(Base, [cached, suffix('Once', memo)]);
    const object = new Parent();
    object.price = () => Parent.prototype.price.call(object) * 2;
    expect([object.price(), object.priceOnce(), object.price()]).toEqual([20, 20, 20]);
  });

  test('keeps a ghost apart from the one beneath it', () => {
    const memo: any = memoize();
    const Parent = mixin(class {}, [rule('price', memo), rule('price', () => 10)]);
    const object: any = new (mixin(Parent, [rule('price', memo), rule('price', doubling)]))();
    expect([(Parent.prototype as any).price.call(object), object.price()]).toEqual([10, 20]);
  });

  test("keeps a borrowed method apart from the receiver's own", () => {
    const { cached } = shop();
    const [one, other] = [1, 2].map((price) => dynamic({ price: () => price }, [cached]));
    expect([one.price(), other.price.call(one)]).toEqual([1, 2]);
  });

  test('keeps its results while other rules come and go', async () => {
    const { state, Base, memo } = shop();
    const object = new Base();
    const passOn = ({ next }: any) => next();
    const task = refine(Base.prototype, [around('price', passOn)], async () => {});
    const first = patch(Base.prototype, [around('price', memo)]);
    object.price();
    await task;
    object.price();
    for (const host of [object, Base.prototype]) {
      const { restore } = patch(host, [around(/./, passOn), rule(/^x/, () => {})]);
      object.price();
      restore();
      refine(host, [around('price', passOn)], () => object.price());
    }
    first.restore();
    patch(Base.prototype, [around('price', memo)]);
    expect([object.price(), state.runs]).toEqual([10, 1]);
  });

  test('keeps its results when a flood of names pushes the method out of the cache', () => {
    const { state, Base, cached } = shop();
    const object: any = dynamic(new Base(), [cached, rule(/^x/, () => {})]);
    const flood = (from: number) => Array.from({ length: 600 }, (_, at) => object[`x${from + at}`]);
    flood(0);
    object.price();
    flood(600);
    expect([object.price(), state.runs]).toEqual([10, 1]);
  });

  test('shares its results between a suffix and a prefix', () => {
    const { state, Base, memo } = shop();
    const object = dynamic(new Base(), [suffix('Once', memo), prefix('cached', memo)]);
    expect([object.priceOnce(), object.cachedPrice(), state.runs]).toEqual([10, 10, 1]);
  });
});
