// A wrapped function is still the function that it was: a constructor, or one with properties.
import childProcess from 'node:child_process';
import http from 'node:http';
import { promisify } from 'node:util';
import { around, dynamic, patch, suffix } from 'ghost-methods';
import lodash from 'lodash';
import memoizee from 'memoizee';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compare, passOn } from './support/compare.js';
import { httpServer, postgresTable } from './support/servers.js';

const origin = await httpServer();
const { url } = postgresTable('functions');

compare('a pg.Pool, which constructs this.Client and this.Promise', {
  make: () => new pg.Pool({ connectionString: url }),
  cacheable: ['query'],
  async use(pool) {
    const client = await pool.connect();
    client.release();
    return [
      (await pool.query('select $1::int as n', [1])).rows,
      await pool.query('select nonsense').catch((error: any) => error.code),
      client instanceof pool.Client,
    ];
  },
  expected: [[{ n: 1 }], '42703', true],
  close: (pool) => pool.end(),
});

compare('node:http', {
  make: () => http,
  cacheable: ['validateHeaderName'],
  async use(module) {
    class Mine extends module.Agent {}
    const agents = [new module.Agent({ maxSockets: 3 }), new Mine()];
    module.validateHeaderName('accept');
    const response: any = await new Promise((resolve) => module.get(origin, { agent: agents[0] }, resolve));
    return [
      [agents[0].maxSockets, response.resume().statusCode],
      [...agents, http.globalAgent, {}].map((agent) => agent instanceof module.Agent),
      agents.map((agent) => agent instanceof Mine),
    ];
  },
  expected: [
    [3, 200],
    [true, true, true, false],
    [false, true],
  ],
});

describe.each<[string, (object: any, rules: any[]) => any]>([
  ['dynamic', (object, rules) => dynamic(object, rules)],
  [
    'patch',
    (object, rules) => {
      const patched = patch(object, rules);
      onTestFinished(() => patched.restore());
      return object;
    },
  ],
])('through %s', (_, wrap) => {
  test('Date works under new, extends and instanceof, and keeps its statics', () => {
    const Wrapped = wrap({ Date }, [around('Date', passOn)]).Date;
    class Day extends Wrapped {}
    expect([new Wrapped(5).getTime(), new Day(6).getTime(), Wrapped.UTC(1970)]).toEqual([5, 6, 0]);
    expect([new Date() instanceof Wrapped, new Day() instanceof Day]).toEqual([true, true]);
    expect(Wrapped()).toBeTypeOf('string');
  });

  test('promisify(execFile) runs the wrapper once, and keeps the shape of its result', async () => {
    let calls = 0;
    const counted = (call: unknown, ...args: unknown[]) => (calls++, passOn(call, ...args));
    const { execFile } = wrap(childProcess, [around('execFile', counted)]);
    const running = promisify(execFile)('echo', ['hi']);
    expect(running.child).toBeInstanceOf(childProcess.ChildProcess);
    expect([await running, calls]).toEqual([{ stdout: 'hi\n', stderr: '' }, 1]);
  });

  test('lodash.memoize sees the Cache that is assigned to it', () => {
    const wrapped = wrap(lodash.runInContext(), [around('memoize', passOn)]);
    wrapped.memoize.Cache = WeakMap;
    expect(wrapped.memoize(() => 1).cache).toBeInstanceOf(WeakMap);
  });

  test.each([false, true])(
    'a wrapped method can be made not enumerable (whole descriptor: %s)',
    (isWhole) => {
      const object = wrap({ load: () => 1 }, [around('load', ({ next }) => next() + 1)]);
      const rest = isWhole ? Object.getOwnPropertyDescriptor(object, 'load') : {};
      Object.defineProperty(object, 'load', { ...rest, enumerable: false });
      expect([Object.keys(object), object.load()]).toEqual([[], 2]);
    },
  );

  test("memoizee tells an affix's calls apart, as it has its base's length", () => {
    const object = wrap({ double: (n: number) => n * 2 }, [suffix('_logged', passOn)]);
    const cached = memoizee(object.double_logged.bind(object));
    expect([object.double_logged.length, cached(1), cached(2)]).toEqual([1, 2, 4]);
  });
});
