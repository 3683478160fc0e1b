// A view takes the place of a promise that has more members. Awaiting it gives a wrapper's outcome, and
// every other member is the original's.
import { frozenProperty } from '../../core/support/reflect.js';
import { isPromise } from './classify.js';

type Method = (...args: unknown[]) => unknown;

/** How a view differs from the original. */
export interface ViewOptions {
  /** The promise that `then`, `catch` and `finally` are called on. */
  readonly outcome: () => Promise<unknown>;
  /** Replaces a promise that another method returns, as `withResponse()` does. */
  readonly onPromise?: ((promise: Promise<unknown>) => unknown) | undefined;
  /** Told when another method is read. */
  readonly onMethod?: (() => void) | undefined;
}

const AWAITING: readonly PropertyKey[] = ['then', 'catch', 'finally'];

/** Makes a view of `promise`. */
export function viewOf(promise: Promise<unknown>, { outcome, onPromise, onMethod }: ViewOptions): object {
  function passOn(result: unknown): unknown {
    if (result === promise) return view;
    return onPromise && isPromise(result) ? onPromise(result) : result;
  }

  // `for await` waits for the promises that `next` returns.
  function passOnIterator(iterator: object): object {
    return new Proxy(iterator, {
      get(_, key) {
        const value: unknown = Reflect.get(iterator, key);
        if (typeof value !== 'function' || key === 'constructor') return value;
        return (...args: unknown[]) => passOn(Reflect.apply(value, iterator, args));
      },
    });
  }

  // It runs on the original, which has the `#private` fields. A Proxy keeps the method's own properties.
  function forward(method: Method, key: PropertyKey): Method {
    return new Proxy(method, {
      apply(_, self: unknown, args: unknown[]) {
        const result = Reflect.apply(method, self === view ? promise : self, args);
        return key === Symbol.asyncIterator ? passOnIterator(result as object) : passOn(result);
      },
    });
  }

  const prototype = Reflect.getPrototypeOf(promise);
  const view: object = new Proxy(promise, {
    get(_, key) {
      const value: unknown = Reflect.get(promise, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const isAwaiting = AWAITING.includes(key);
      if (!isAwaiting) onMethod?.();
      if (frozenProperty(promise, key)) return value;
      if (isAwaiting) return (...args: []) => outcome()[key as 'then'](...args);
      // A function that was assigned to the promise stays the same function, unless its result is wanted.
      return Object.hasOwn(promise, key) && !onPromise ? value : forward(value as Method, key);
    },
    set: (_, key, value) => Reflect.set(promise, key, value),
    // `whenHandled` changes it for a while.
    getPrototypeOf: () => (Object.isExtensible(promise) ? prototype : Reflect.getPrototypeOf(promise)),
  });
  return view;
}
