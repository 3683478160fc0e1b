import { checkFunction } from '../core/support/check.js';
import type { Handler } from '../index.js';
import { settle } from './settle.js';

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
    return settle(
      () => next(...args),
      (result) => {
        listener({ type: 'return', name, args, result });
        return result;
      },
      (error) => {
        listener({ type: 'throw', name, args, error });
        throw error;
      },
    );
  };
}
