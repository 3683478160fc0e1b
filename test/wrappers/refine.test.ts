import { AsyncResource } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import { promisify } from 'node:util';
import fc from 'fast-check';
import {
  around,
  attribute,
  explain,
  forward,
  ghostsOf,
  hide,
  patch,
  rule,
  suffix,
  template,
} from 'ghost-methods';
import { refine } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';
import { fail } from './support.js';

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

describe('tasks whose rules match the same names', () => {
  /** Starts a task that stays open. `run` calls a function from inside it. */
  function open(object: object, rules: any[]) {
    let run!: (work: () => any) => any;
    let close!: () => void;
    const ended = refine(object, rules, () => {
      run = AsyncResource.bind((work: () => any) => work());
      return new Promise<void>((resolve) => (close = resolve));
    });
    return { run, end: () => (close(), ended) };
  }
  const adding = (text: string) => [around('now', ({ next }) => `${text} ${next()}`)];

  test('each keep their own handlers and guards, of every kind of rule', async () => {
    const Clock = clock();
    const before = stateOf(Clock);
    const rulesFor = (id: number) => [
      around(/^now$/, () => id, { when: () => id !== 1 }),
      rule('who', () => id, { when: () => id !== 2 }),
      attribute('id', { get: () => id }),
      suffix('Twice', () => id * 2),
      hide('zone'),
    ];
    const look = () => [Clock.now(), Clock.who?.(), Clock.id, Clock.nowTwice?.(), 'zone' in Clock];
    const tasks = [1, 2, 3].map((id) => open(Clock, rulesFor(id)));
    expect([look(), ...tasks.map(({ run }) => run(look))]).toEqual([
      ['real', undefined, undefined, undefined, true],
      ['real', 1, 1, 2, false],
      [2, undefined, 2, 4, false],
      [3, 3, 3, 6, false],
    ]);
    await tasks[0].end();
    expect([tasks[0].run(look), tasks[2].run(look)]).toEqual([look(), [3, 3, 3, 6, false]]);
    await Promise.all(tasks.map(({ end }) => end()));
    expect(stateOf(Clock)).toEqual(before);
  });

  test.each<[string, () => any]>([
    ['a name', () => 'frames'],
    ['a list', () => ['frames']],
    ['a regex', () => /^fr/],
    ['a text', () => 'fr{rest}'],
    ['a template', () => template('fr{rest}', { rest: ['ames'] })],
  ])("by %s do not pass through one another's rules", async (_, pattern) => {
    const object = { frames: () => new Error().stack!.split('\n').length };
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = Infinity;
    const start = () => open(object, [around(pattern(), ({ next }) => next())]);
    const first = start();
    const alone = first.run(() => object.frames());
    const others = Array.from({ length: 20 }, start);
    const amongOthers = first.run(() => object.frames());
    Error.stackTraceLimit = limit;
    expect(amongOthers).toBe(alone);
    await Promise.all([first, ...others].map(({ end }) => end()));
  });

  test('a ghost keeps the handler of the task that read it', () => {
    const object: any = {};
    const [a, b] = ['a', 'b'].map((id) => open(object, [rule('who', () => id)]));
    const [fromA, fromB] = [a, b].map(({ run }) => run(() => object.who));
    expect([fromA(), fromB(), b.run(fromA), a.run(() => object.who) === fromA]).toEqual([
      'a',
      'b',
      'a',
      true,
    ]);
  });

  test('a template is not taken for another with the same text', () => {
    const object: any = {};
    const patterns = [template('{a}_{b}', { a: ['x'] }), '{a}_{b}', template('{a}_{b}', { a: ['y'] })];
    const tasks = patterns.map((pattern) => open(object, [rule(pattern, () => 1)]));
    expect(tasks.map(({ run }) => run(() => ['x_1', 'y_1'].filter((name) => name in object)))).toEqual([
      ['x_1'],
      ['x_1', 'y_1'],
      ['y_1'],
    ]);
  });

  test('each forward to their own object, which code outside does not ask for', () => {
    const object: any = {};
    const asked: unknown[] = [];
    const tasks = [{ a: 1 }, { a: 2, b: 3 }].map((other) =>
      open(object, [forward(() => (asked.push(other), other))]),
    );
    const look = () => [object.a, ghostsOf(object)];
    expect([look(), asked]).toEqual([[undefined, []], []]);
    expect(tasks.map(({ run }) => run(look))).toEqual([
      [1, ['a']],
      [2, ['a', 'b']],
    ]);
  });

  test('each wrap the function that a getter or an attribute gives', () => {
    const real = () => 'real';
    const object: any = {
      get now() {
        return real;
      },
    };
    const tasks = ['a', 'b'].map((id) =>
      open(object, [
        ...adding(id),
        around('own', ({ next }) => `${id} ${next()}`),
        attribute('own', { get: () => () => id }),
      ]),
    );
    const look = () => [object.now(), object.own?.()];
    expect([look(), ...tasks.map(({ run }) => run(look))]).toEqual([
      ['real', undefined],
      ['a real', 'a a'],
      ['b real', 'b b'],
    ]);
  });

  test('each keep their own reserved names', () => {
    const object: any = {};
    const tasks = [undefined, { reserved: ['then'] }].map((options) =>
      open(object, [rule(/^i/, () => 1, options)]),
    );
    expect(tasks.map(({ run }) => run(() => 'inspect' in object))).toEqual([false, true]);
  });

  test('wrap a method that was assigned while the first was running', () => {
    const Clock = clock();
    open(Clock, adding('a'));
    Clock.now = () => 'assigned';
    expect(refine(Clock, adding('b'), () => Clock.now())).toBe('b assigned');
  });

  test('keep `new`, and the form that promisify uses', async () => {
    const wait = Object.assign(() => {}, { [promisify.custom]: async () => 'custom' });
    const object: any = { wait, Made: class {} };
    const loud = (mark: string) => [around(/./, async ({ next }) => `${await next()}${mark}`)];
    const tasks = ['!', '?'].map((mark) => open(object, loud(mark)));
    const waited = tasks.map(({ run }) => run(() => promisify(object.wait)()));
    expect(await Promise.all(waited)).toEqual(['custom!', 'custom?']);
    expect(tasks[1].run(() => new object.Made())).toBeInstanceOf(object.Made);
  });

  test('are refused once the object is frozen', () => {
    const Clock = clock();
    open(Clock, adding('a'));
    expect(() => refine(Object.freeze(Clock), adding('b'), () => {})).toThrow('frozen');
  });

  test('see the newest rules first, however they nest and end among patches', async () => {
    const step = fc.tuple(fc.constantFrom('refine', 'refine', 'patch', 'end'), fc.nat(), fc.nat(2));
    const property = fc.asyncProperty(fc.array(step, { maxLength: 16, size: 'max' }), async (steps) => {
      const Clock = clock();
      const root = { run: (work: () => any) => work(), path: [] as number[] };
      const places = [root];
      const live = new Map<number, { isPatch: boolean; end: () => unknown }>();
      for (const [id, [action, pick, form]] of steps.entries()) {
        const rules = [around(['now', /^now$/, /ow$/][form], ({ next }) => `${id} ${next()}`)];
        if (action === 'patch') {
          live.set(id, { isPatch: true, end: patch(Clock, rules).restore });
        } else if (action === 'refine') {
          const outer = places[pick % places.length];
          const { run, end } = outer.run(() => open(Clock, rules));
          places.push({ run, path: [...outer.path, id] });
          live.set(id, { isPatch: false, end });
        } else {
          const ending = [...live.keys()][pick % live.size];
          await live.get(ending)?.end();
          live.delete(ending);
        }
        for (const { run, path } of places) {
          const seen = [...live].filter(([id, { isPatch }]) => isPatch || path.includes(id)).reverse();
          expect(run(() => Clock.now())).toBe([...seen.map(([id]) => id), 'real'].join(' '));
          expect(run(() => explain(Clock, 'now'))).toHaveLength(seen.length + 1);
        }
      }
    });
    await fc.assert(property, { seed: 17, numRuns: 60 });
  });
});
