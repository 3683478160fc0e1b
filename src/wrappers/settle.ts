// The end of a call: when it returns or throws, or for a promise when that settles.
import { isPromise } from './promises/classify.js';
import { observe } from './promises/observe.js';

/**
 * What the caller gets in place of `promise`, so that `finish` runs once it has settled either way.
 * A lazy promise may never settle, so `finish` also runs if nobody waits for one in this turn of the event
 * loop. Should somebody wait for it after that, `resume` runs, and `finish` again at the end.
 */
export function untilSettled(promise: Promise<unknown>, finish: () => void, resume: () => void): unknown {
  let state = 'returned' as 'returned' | 'awaited' | 'idle';
  const result = observe(promise, {
    onValue: finish,
    onError: finish,
    onWait() {
      if (state === 'idle') resume();
      state = 'awaited';
    },
  });
  if (state === 'returned') {
    setTimeout(() => {
      if (state !== 'returned') return;
      state = 'idle';
      finish();
    });
  }
  return result;
}

/** Runs `work`, and `finish` once it has ended either way. `untilSettled` says when `resume` runs. */
export function always(work: () => unknown, finish: () => void, resume: () => void): unknown {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    finish();
    throw error;
  }
  if (isPromise(result)) return untilSettled(result, finish, resume);
  finish();
  return result;
}
