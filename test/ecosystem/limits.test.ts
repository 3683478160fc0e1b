// The rows of docs/gotchas.md about other libraries: what goes wrong, and then the way round.
import { EventEmitter, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mock as nodeMock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { around, attribute, dynamic, hide, mixin, NoMethodError, patch, rule, unwrap } from 'ghost-methods';
import lodash from 'lodash';
import { autorun, makeAutoObservable, makeObservable, observable, runInAction } from 'mobx';
import pino from 'pino';
import { runSaga } from 'redux-saga';
import { call } from 'redux-saga/effects';
import sinon from 'sinon';
import { compileModule } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { passOn } from './support/compare.js';
import { FOLDER, inNode } from './support/programs.js';
import { redisServer } from './support/servers.js';

const redis = await redisServer();
const greeting = rule('say_{word}', () => 'ghost');

function logged(value: object) {
  let line = '';
  pino({ base: null, timestamp: false }, { write: (written) => (line = written) }).info(value);
  return lodash.omit(JSON.parse(line), 'level');
}

test.each<[string, (object: any) => unknown, () => any]>([
  ['sinon', (object) => sinon.stub(object, 'say_hi'), () => sinon.stub().returns('stub')],
  ['node:test', (object) => nodeMock.method(object, 'say_hi'), () => nodeMock.fn(() => 'stub')],
])('%s cannot stub a ghost, but a stub can be assigned and deleted', (_, stubInPlace, makeStub) => {
  const object: any = dynamic({}, [greeting]);
  expect(() => stubInPlace(object)).toThrow(TypeError);
  object.say_hi = makeStub();
  expect(object.say_hi()).toBe('stub');
  delete object.say_hi;
  expect(object.say_hi()).toBe('ghost');
});

test('objectContaining and a spread miss ghosts, which can be asked for by name', () => {
  const object = dynamic({ id: 1 }, [attribute('colour', { get: () => 'red' })]);
  expect(object).not.toEqual(expect.objectContaining({ colour: 'red' }));
  expect({ ...object }).toEqual({ id: 1 });
  expect(object).toHaveProperty('colour', 'red');
  expect({ ...object, colour: object.colour }).toEqual({ id: 1, colour: 'red' });
});

test.each<[string, (object: any) => unknown, unknown]>([
  ['lodash', (object) => lodash.keys(object), ['id', 'label']],
  ['pino', logged, { id: 1 }],
  ['its own method', (object) => object.label(), 'none'],
])('a strict object throws when %s probes a name, unless strict is a regex', (_, probe, expected) => {
  const target = {
    id: 1,
    label(this: any) {
      return this.nickname ?? 'none';
    },
  };
  expect(() => probe(dynamic(target, [], { strict: true }))).toThrow(NoMethodError);
  expect(probe(dynamic(target, [], { strict: /^say_/ }))).toEqual(expected);
});

test("pino calls a catch-all's id, unless the object is logged under a key", () => {
  const object = dynamic({ size: 1 }, [rule(/./, ({ name }) => `called ${name}`)]);
  expect(logged(object)).toEqual({ req: { id: 'called id' } });
  expect(logged({ object })).toEqual({ object: { size: 1 } });
});

test("redux-saga calls a catch-all's next, unless that is hidden", async () => {
  const object = dynamic({}, [rule(/./, ({ name }) => ({ done: true, value: `called ${name}` }))]);
  const received = (value: object) =>
    runSaga({}, function* (): Generator {
      return yield call(() => value);
    }).toPromise();
  expect(await received(object)).toBe('called next');
  const hidden = dynamic(object, [hide('next')]);
  expect((await received(hidden)) === hidden).toBe(true);
});

test('makeAutoObservable refuses a class with open-ended rules; makeObservable and a layer work', () => {
  const storeClass = (observe: (store: any) => void): any =>
    class {
      count = 0;
      constructor() {
        observe(this);
      }
    };
  const Patched = storeClass(makeAutoObservable);
  patch(Patched.prototype, [greeting]);
  for (const Store of [Patched, mixin(storeClass(makeAutoObservable), [greeting])]) {
    expect(() => new Store()).toThrow("classes that don't have a superclass");
  }

  const Listed = mixin(
    storeClass((store) => makeObservable(store, { count: observable })),
    [greeting],
  );
  for (const store of [new Listed(), dynamic(new (storeClass(makeAutoObservable))(), [greeting])]) {
    const seen: unknown[] = [store.say_hi()];
    const stop = autorun(() => seen.push(store.count));
    runInAction(() => store.count++);
    stop();
    expect(seen).toEqual(['ghost', 0, 1]);
  }
});

test("Svelte's $state skips an attribute's setter, and $state.raw does not", async () => {
  function assigned(rune: string) {
    const source = `
      import { attribute, dynamic } from 'ghost-methods';
      const values = [];
      const colour = attribute('colour', { get: () => 'red', set: (_, value) => values.push(value) });
      let theme = ${rune}(dynamic({}, [colour]));
      theme.colour = 'blue';
      console.log(values);`;
    return inNode(compileModule(source, { generate: 'client' }).js.code);
  }
  expect([await assigned('$state'), await assigned('$state.raw')]).toEqual(['[]', "[ 'blue' ]"]);
});

test('a layer passed as an argument has no private fields, and its unwrapped target has', () => {
  class Money {
    #cents = 5;
    equals(other: Money) {
      return this.#cents === other.#cents;
    }
  }
  const layer = dynamic(new Money(), []);
  expect(() => new Money().equals(layer)).toThrow(TypeError);
  expect(new Money().equals(unwrap(layer))).toBe(true);
});

test("a layer is not lodash's placeholder, and its unwrapped target is", () => {
  const layer = dynamic(lodash, []);
  const count = (...args: unknown[]) => args.length;
  expect([layer, unwrap(layer)].map((gap) => lodash.partial(count, gap)('given'))).toEqual([2, 1]);
});

test('a layer over a Zod schema has no metadata, and a patched or unwrapped one has', () => {
  const schema = z.string().meta({ title: 'Name' });
  const layer = dynamic(schema, []);
  patch(schema, [around('parse', passOn)]);
  const titles = [layer, unwrap(layer), schema].map((each) => z.toJSONSchema(each).title);
  expect(titles).toEqual([undefined, 'Name', 'Name']);
});

test('a wrapped listener is not the one that its object added, and the unwrapped one is', () => {
  class Radio extends EventEmitter {
    hear = () => {};
    constructor() {
      super();
      this.on('x', this.hear);
    }
  }
  const layer = dynamic(new Radio(), [around('hear', passOn)]);
  expect(layer.off('x', layer.hear).listenerCount('x')).toBe(1);
  expect(layer.off('x', unwrap(layer).hear).listenerCount('x')).toBe(0);
});

test('new Date(layer) drops milliseconds, unless the layer is unwrapped', () => {
  const layer = dynamic(new Date(1234), []);
  expect([new Date(layer).getTime(), new Date(unwrap(layer)).getTime()]).toEqual([1000, 1234]);
});

test('a file stream whose open is patched never opens, so that name is left out', async () => {
  function open(pattern: RegExp) {
    const stream = createReadStream(`${FOLDER}package.json`);
    patch(stream, [around(pattern, passOn)]);
    return stream.resume();
  }
  const [stuck, working] = [open(/./), open(/^(?!open$)/)];
  await once(working, 'close');
  await sleep(50);
  expect([stuck.pending, working.readableEnded]).toEqual([true, true]);
});

test.each([
  ['', 'callback\nunhandled'],
  ['.catch(() => {})', 'callback'],
])(
  "ioredis's promise is reported though a callback took the error, unless it is caught: %j",
  async (rest, printed) => {
    const output = await inNode(`
    import { around, dynamic } from 'ghost-methods';
    import { trace } from 'ghost-methods/wrappers';
    import { Redis } from 'ioredis';
    process.on('unhandledRejection', () => console.log('unhandled'));
    const redis = dynamic(new Redis(${JSON.stringify(redis)}), [around('incrby', trace(() => {}))]);
    redis.incrby('a', 'no number', () => console.log('callback'))${rest};
    await redis.quit();`);
    expect(output).toBe(printed);
  },
);
