import { AsyncResource } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import { types } from 'node:util';
import { transformSync } from 'esbuild';
import { around, dynamic, mixin, suffix } from 'ghost-methods';
import { depth, nesting, refine, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { running } from './support.js';

const TREE = [[[]], []];
const tracked = (work: () => unknown) => running(trackDepth).run(work);

class Walker {
  declare walk_with_depth: any;
  declare stream_with_depth: any;
  *walk(children: any[]) {
    yield depth();
    for (const child of children) yield* this.walk_with_depth(child);
  }
  async *stream(children: any[]) {
    await tick();
    yield depth();
    for (const child of children) yield* this.stream_with_depth(child);
  }
}
const rules = [suffix('_with_depth', trackDepth)];

describe.each<[string, any]>([
  ['dynamic', dynamic(new Walker(), rules)],
  ['mixin', new (mixin(Walker, rules))()],
])('through %s', (_, walker) => {
  test.each(['walk_with_depth', 'stream_with_depth'])('%s is inside, and its loop outside', async (name) => {
    const seen = [];
    for await (const inside of walker[name](TREE)) seen.push(`${inside}/${depth()}`);
    expect(seen).toEqual(['1/0', '2/0', '3/0', '2/0']);
  });

  test.each(['walk_with_depth', 'stream_with_depth'])('two of %s take turns', async (name) => {
    const [one, other] = [walker[name](TREE), walker[name]([[], [[]]])];
    // All are asked for at once, so an async generator has to queue them.
    const steps = await Promise.all([1, 2, 3, 4].flatMap(() => [one.next(), other.next()]));
    expect(steps.map(({ value }) => value)).toEqual([1, 1, 2, 2, 3, 2, 2, 3]);
  });
});

const BODY = `(seen, depth) {
  try {
    seen.push([yield 'first', depth()]);
    yield 'second';
  } catch (error) {
    seen.push([error, depth()]);
    yield 'caught';
  } finally {
    seen.push(['finally', depth()]);
  }
}`;

describe.each([
  ['a generator', `function* ${BODY}`, 'esnext'],
  ['an async generator', `async function* ${BODY}`, 'esnext'],
  ['an async generator compiled for ES2017', `async function* ${BODY}`, 'es2017'],
])('%s', (_, source, target) => {
  const body = new Function(`${transformSync(`var body = ${source}`, { target }).code}; return body`)();
  async function started() {
    const seen: unknown[] = [];
    const generator = tracked(() => body(seen, depth));
    expect(await generator.next()).toEqual({ value: 'first', done: false });
    return { generator, seen };
  }

  test('takes a value that is sent in, and a return', async () => {
    const { generator, seen } = await started();
    await generator.next('sent');
    expect(await generator.return(7)).toEqual({ value: 7, done: true });
    expect(seen).toEqual([
      ['sent', 1],
      ['finally', 1],
    ]);
  });

  test('takes a throw, and passes on one that it does not catch', async () => {
    const { generator, seen } = await started();
    expect(await generator.throw('a')).toEqual({ value: 'caught', done: false });
    await expect(async () => generator.throw('b')).rejects.toBe('b');
    expect(seen).toEqual([
      ['a', 1],
      ['finally', 1],
    ]);
  });
});

test('the caller gets the generator itself', () => {
  const generator = new Walker().walk([]);
  const given = tracked(() => generator);
  expect([given === generator, types.isGeneratorObject(given), Object.keys(given)]).toEqual([true, true, []]);
});

test.runIf('Iterator' in globalThis)(
  'iterator helpers run the body inside and their callbacks outside',
  () => {
    const walk = dynamic(new Walker(), rules).walk_with_depth(TREE);
    expect(
      walk
        .map((inside: number) => `${inside}/${depth()}`)
        .take(3)
        .toArray(),
    ).toEqual(['1/0', '2/0', '3/0']);
  },
);

test.each<[string, (generator: any) => unknown]>([
  ['its end', (generator) => generator.next()],
  ['a return', (generator) => generator.return()],
  ['a throw', (generator) => generator.throw(new Error())],
])('the call lasts until %s', async (_, end) => {
  let look!: () => number;
  const bodies = [
    function* () {
      yield (look = AsyncResource.bind(depth));
    },
    async function* () {
      yield (look = AsyncResource.bind(depth));
    },
  ];
  for (const body of bodies) {
    const generator = tracked(body);
    await generator.next();
    const before = look();
    await (async () => end(generator))().catch(() => {});
    expect([before, look()]).toEqual([1, 0]);
  }
});

test('the body is inside the calls that returned it, and not one that only consumes it', () => {
  const walker: any = dynamic(
    {
      *names() {
        yield nesting().map(({ name }) => name);
      },
      start() {
        return this.names();
      },
      first: ([item]: any) => item,
    },
    [around(/./, trackDepth)],
  );
  expect(walker.first(walker.start())).toEqual(['start', 'names']);
});

test('a generator that is handed out again and again counts once', () => {
  const generator = new Walker().walk([]);
  const object = running(trackDepth);
  for (let call = 0; call < 20_000; call++) object.run(() => generator);
  expect([...generator]).toEqual([1]);
});

test('trace, rescue and refine end when the generator is returned', () => {
  const flag = { isOn: () => false };
  function* body() {
    yield flag.isOn();
    throw new Error('late');
  }
  const events: string[] = [];
  const object = running(
    trace(({ type }) => events.push(type)),
    rescue(() => null),
  );
  const generator = refine(flag, [around('isOn', () => true)], () => object.run(body));
  expect([events, generator.next().value]).toEqual([['call', 'return'], false]);
  expect(() => generator.next()).toThrow('late');
});
