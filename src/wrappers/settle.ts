import { isObject, tagOf } from '../core/support/check.js';

/** Whether a value is a promise, from any realm. A query builder has `then` too, but calling it runs the query. */
function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || (isObject(value) && tagOf(value) === 'Promise');
}

/** Runs `work` and hands its outcome on: at once, or for a promise when it settles. */
export function settle(
  work: () => unknown,
  onValue: (value: unknown) => unknown,
  onError: (error: unknown) => unknown,
): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    return onError(error);
  }
  if (!isPromise(result)) return onValue(result);
  // A new promise, or a rejection that nobody handles would go unreported. Extras such as `abort` carry over.
  const settled = result.then(onValue, onError);
  for (const key of Object.getOwnPropertyNames(result)) {
    if (!(key in settled))
      Reflect.defineProperty(settled, key, Object.getOwnPropertyDescriptor(result, key)!);
  }
  return settled;
}

/** Runs `work`, and `finish` once it has settled either way. */
export function always(work: () => unknown, finish: () => void): unknown {
  return settle(
    work,
    (value) => {
      finish();
      return value;
    },
    (error) => {
      finish();
      throw error;
    },
  );
}
