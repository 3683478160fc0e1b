import { checkFunction } from '../core/support/check.js';
import type { Handler } from '../index.js';
import { isPromise } from './promises/classify.js';
import { observe } from './promises/observe.js';

/** What `trace` reports: a `'call'`, then a `'return'` with its `result` or a `'throw'` with its `error`. */
export interface TraceEvent {
  readonly type: 'call' | 'return' | 'throw';
  readonly name: string;
  readonly args: readonly unknown[];
  readonly result?: unknown;
  readonly error?: unknown;
}

/** A handler that tells `listener` when each call starts and how it ends. */
export function trace(listener: (event: TraceEvent) => unknown): Handler {
  checkFunction('trace: the listener', listener);
  return ({ name, next }, ...args) => {
    listener({ type: 'call', name, args });
    const onValue = (result: unknown): unknown => listener({ type: 'return', name, args, result });
    const onError = (error: unknown): unknown => listener({ type: 'throw', name, args, error });
    let result: unknown;
    try {
      result = next(...args);
    } catch (error) {
      onError(error);
      throw error;
    }
    if (isPromise(result)) return observe(result, { onValue, onError });
    onValue(result);
    return result;
  };
}
