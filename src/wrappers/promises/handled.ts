/**
 * Calls `listener` when anything next waits for `promise`, even code that holds it in a closure.
 * `await` and `then` both start by reading `constructor`, so until then the promise inherits a getter for it.
 * An own property would do, but makes V8 slow down every promise in the program.
 */
export function whenHandled(promise: Promise<unknown>, listener: () => void): void {
  // This read also ends an earlier watch on the same promise, so they never pile up.
  const { constructor } = promise;
  const prototype = Reflect.getPrototypeOf(promise);
  const get = (): unknown => {
    Reflect.setPrototypeOf(promise, prototype);
    listener();
    return constructor;
  };
  Reflect.setPrototypeOf(promise, Object.create(prototype, { constructor: { get } }) as object);
}
