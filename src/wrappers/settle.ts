import { isPromise } from '../core/check.js';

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
  return isPromise(result) ? result.then(onValue, onError) : onValue(result);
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
