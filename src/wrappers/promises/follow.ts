import { whenHandled } from './handled.js';
import { classify } from './classify.js';
import { viewOf, type ViewOptions } from './view.js';

/** What a wrapper does with a promise. `onPromise` is asked only where the promise is lazy. */
export interface Follower extends Omit<ViewOptions, 'outcome'> {
  /** Calls the promise's `then`, and returns what the caller is to await. It runs at most once. */
  readonly wait: () => Promise<unknown>;
}

/**
 * What the caller gets in place of `promise`. It is never the promise itself: waiting for that marks it as
 * handled, so a rejection that the caller ignored would go unreported.
 */
export function follow(promise: Promise<unknown>, { wait, onPromise, onMethod }: Follower): unknown {
  switch (classify(promise)) {
    case 'plain':
      return wait();
    case 'extended': {
      const outcome = wait();
      const view = viewOf(promise, { outcome: () => outcome, onMethod });
      // A method such as ky's `json` waits for the original, and then a rejection is its to report.
      whenHandled(promise, () => void outcome.catch(() => {}));
      return view;
    }
    case 'lazy': {
      let outcome: Promise<unknown> | undefined;
      return viewOf(promise, { outcome: () => (outcome ??= wait()), onPromise, onMethod });
    }
  }
}
