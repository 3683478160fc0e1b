import type { Method } from '../core/support/reflect.js';
import { hasMethod, override } from './methods.js';
import { isPromise } from './promises/classify.js';

// Each of these runs the body up to its next `yield`. Loops, `yield*` and iterator helpers all go through them.
const RESUMING = ['next', 'throw', 'return'] as const;

/** Whether a value is a generator or an async one, native or compiled for an older runtime. */
export function isGenerator(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || !('throw' in value)) return false;
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && RESUMING.every((key) => hasMethod(value, key));
}

/**
 * Has `run` call the function that resumes a generator, each time, and calls `finish` once its body has ended.
 * Returns false if the generator cannot be changed.
 */
export function stepThrough(
  generator: object,
  run: (resume: Method, ...args: unknown[]) => unknown,
  finish: () => void,
): boolean {
  function onStep(step: unknown): unknown {
    if ((step as IteratorResult<unknown> | undefined)?.done) finish();
    return step;
  }
  function onError(error: unknown): never {
    finish();
    throw error;
  }
  return RESUMING.every((key) => {
    const resume = (Reflect.get(generator, key) as Method).bind(generator);
    return override(generator, key, (...args: unknown[]) => {
      let step: unknown;
      try {
        step = run(resume, ...args);
      } catch (error) {
        onError(error);
      }
      return isPromise(step) ? step.then(onStep, onError) : onStep(step);
    });
  });
}
