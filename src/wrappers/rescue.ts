import type { AbstractClass } from 'type-fest';
import { check, checkFunction, checkOptions } from '../core/support/check.js';
import { isClass } from '../core/support/reflect.js';
import type { Call, Handler, Recovered } from '../index.js';
import { follow } from './promises/follow.js';
import { isPromise } from './promises/classify.js';

/** The options of `rescue`. */
export interface RescueOptions<Type> {
  /** The error classes to recover from. Other errors pass through untouched. */
  readonly only?: readonly Type[];
}

type Caught<Type> = [Type] extends [never]
  ? unknown
  : Type extends AbstractClass<infer Instance>
    ? Instance
    : never;

/**
 * A handler that answers a throw or a rejection with `recover(error, call, args)`.
 *
 * @example
 * ```ts
 * import { dynamic, prefix } from 'ghost-methods';
 * import { rescue } from 'ghost-methods/wrappers';
 *
 * const orNull = rescue(() => null, { only: [SyntaxError] });
 * console.log(dynamic(JSON, [prefix('try', orNull)]).tryParse('{')); // => null
 * ```
 */
export function rescue<Extra, Type extends AbstractClass<object> = never, Self = unknown>(
  recover: (error: Caught<Type>, call: Call<Self>, args: unknown[]) => Extra,
  options: RescueOptions<Type> = {},
): Handler<Self> & Recovered<Extra> {
  checkFunction('rescue: recover', recover);
  checkOptions('rescue', options, ['only']);
  const { only } = options;
  const isList = Array.isArray(only) && only.every(isClass);
  check(only === undefined || isList, 'rescue: only', 'an array of error classes', only);
  const types = only?.slice();

  return (call, ...args) => {
    function onError(error: unknown): Extra {
      if (types && !types.some((type) => error instanceof type)) throw error;
      return recover(error as Caught<Type>, call, args);
    }
    let result: unknown;
    try {
      result = call.next(...args);
    } catch (error) {
      return onError(error);
    }
    // Not what its other methods return: `withResponse()` has another shape than `recover` gives.
    return isPromise(result) ? follow(result, { wait: () => result.then(undefined, onError) }) : result;
  };
}
