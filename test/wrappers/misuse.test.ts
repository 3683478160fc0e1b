import { hide } from 'ghost-methods';
import { memoize, refine, rescue, trace } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';
import { running } from './support.js';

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
