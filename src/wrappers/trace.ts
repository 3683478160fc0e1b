import { checkFunction } from '../core/support/check.js';
import type { Handler } from '../index.js';
import { deepPathOf, withPath } from './path.js';
import { isPromise } from './promises/classify.js';
import { observe } from './promises/observe.js';

/** What `trace` reports: a `'call'`, then a `'return'` with its `result` or a `'throw'` with its `error`. */
export interface TraceEvent {
  readonly type: 'call' | 'return' | 'throw';
  readonly name: string;
  /** The names from the root of a `deep` object to the method. Elsewhere it is `[name]`, and is not enumerable. */
  readonly path?: readonly string[];
  readonly args: readonly unknown[];
  readonly result?: unknown;
  readonly error?: unknown;
}

/**
 * A handler that tells `listener` when each call starts and how it ends.
 *
 * @example
 * ```ts
 * import { around, dynamic } from 'ghost-methods';
 * import { trace } from 'ghost-methods/wrappers';
 *
 * const log = trace(({ type, name }) => console.log(type, name));
 * dynamic({ save() {} }, [around('save', log)]).save();
 * // => call save
 * // => return save
 * ```
 */
export function trace(
  listener: (event: TraceEvent & { readonly path: readonly string[] }) => unknown,
): Handler {
  checkFunction('trace: the listener', listener);
  return (call, ...args) => {
    const { name, next } = call;
    const deepPath = deepPathOf(call.path);
    const report = (event: TraceEvent): unknown => listener(withPath(event, deepPath));
    report({ type: 'call', name, args });
    const onValue = (result: unknown): unknown => report({ type: 'return', name, args, result });
    const onError = (error: unknown): unknown => report({ type: 'throw', name, args, error });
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
