import { follow } from './follow.js';

/** Hears how a promise ends, once, and cannot change it. */
export interface Observer {
  readonly onValue: (value: unknown) => void;
  readonly onError: (error: unknown) => void;
  /** Told when the wait for the end begins: at once, or for a lazy promise when the caller starts it. */
  readonly onWait?: () => void;
  /** Told when the caller reads a method other than `then`, `catch` and `finally`. */
  readonly onMethod?: () => void;
}

/**
 * What the caller gets in place of `promise`, so that `observer` hears how it ends. Where the caller
 * waits only for a method of a lazy promise, such as `withResponse()`, the end of that counts.
 */
export function observe(promise: Promise<unknown>, observer: Observer): unknown {
  let isAwaited = false;
  let hasEnded = false;

  function end(source: Promise<unknown>, tell: (outcome: unknown) => void, outcome: unknown): void {
    // `cancel()` may return a promise too, which says nothing of the call that is being awaited.
    if (hasEnded || (isAwaited && source !== promise)) return;
    hasEnded = true;
    tell(outcome);
  }

  function waitFor(source: Promise<unknown>): Promise<unknown> {
    const outcome = source.then(
      (value) => {
        end(source, observer.onValue, value);
        return value;
      },
      (error: unknown) => {
        end(source, observer.onError, error);
        throw error;
      },
    );
    if (source === promise) isAwaited = true;
    if (!hasEnded) observer.onWait?.();
    return outcome;
  }

  function watch(source: Promise<unknown>): unknown {
    return follow(source, { wait: () => waitFor(source), onPromise: watch, onMethod: observer.onMethod });
  }

  return watch(promise);
}
