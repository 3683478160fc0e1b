import { setImmediate as tick } from 'node:timers/promises';
import { around, hide, rule } from 'ghost-methods';
import { refine } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';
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
