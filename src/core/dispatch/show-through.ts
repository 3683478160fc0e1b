import type { Method } from '../support/reflect.js';

// These two look at the very function that they are called on.
function isAboutItself(key: string | symbol, value: unknown): value is Method {
  return (key === 'toString' || key === Symbol.hasInstance) && value === Reflect.get(Function.prototype, key);
}

/**
 * Lets a function that takes another's place show its properties, such as a debounced function's `cancel`, and
 * pass assignments on. The Proxy is its prototype, not the function itself, so calls do not pay for it.
 */
export function showThrough(outer: object, real: Method): void {
  const onReal = (receiver: unknown): unknown => (receiver === outer ? real : receiver);
  // It inherits from the real function, where reflect-metadata looks for what a wrapper lacks.
  const forwarder = new Proxy(Object.create(real) as object, {
    get(_, key, receiver) {
      const value: unknown = Reflect.get(real, key, onReal(receiver));
      return receiver === outer && isAboutItself(key, value) ? value.bind(real) : value;
    },
    set: (_, key, value, receiver) => Reflect.set(real, key, value, onReal(receiver)),
  });
  // `Object.keys` and a spread see only own keys.
  for (const key of Object.keys(real)) {
    if (Object.hasOwn(outer, key)) continue;
    const get = (): unknown => Reflect.get(real, key);
    const set = (value: unknown): void => void Reflect.set(real, key, value);
    Reflect.defineProperty(outer, key, { get, set, enumerable: true, configurable: true });
  }
  Reflect.setPrototypeOf(outer, forwarder);
}
