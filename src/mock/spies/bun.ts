// Bun's spies and matchers are native objects. This gives them what the rest of the code expects of Jest's.
import { isObject, type Method, tagOf } from '../../core/support/reflect.js';

type Api = Record<PropertyKey, unknown>;

// Bun's own do not go through `mockImplementation`, where a spy with stubs has to see them.
const DEFAULTS: Record<string, (value: unknown) => Method> = {
  mockReturnValue: (value) => () => value,
  mockResolvedValue: (value) => () => Promise.resolve(value),
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the reason is the user's
  mockRejectedValue: (reason) => () => Promise.reject(reason),
  mockThrow: (error) => () => {
    throw error;
  },
  mockReturnThis: () =>
    function () {
      return this;
    },
};

/** Whether a spy is one of Bun's, which its `expect` does not know behind a Proxy. */
export function isBunSpy(spy: object): boolean {
  return tagOf(spy) === 'Mock';
}

/** Gives a spy its API as properties of its own, which can be replaced, and which outlast a new prototype. */
export function withOwnApi<Spy extends object>(spy: Spy): Spy {
  const native = Reflect.getPrototypeOf(spy) as Api;
  const own = spy as Api;
  for (const key of Reflect.ownKeys(native)) {
    const value: unknown = key === '_protoImpl' ? undefined : Reflect.get(native, key, spy);
    const property =
      key === 'mock'
        ? { get: () => Reflect.get(native, key, spy) }
        : { value: typeof value === 'function' ? (value as Method).bind(spy) : value, writable: true };
    Reflect.defineProperty(spy, key, { ...property, configurable: true });
  }
  for (const [key, implementationOf] of Object.entries(DEFAULTS)) {
    own[key] = (value: unknown) => (own.mockImplementation as Method)(implementationOf(value));
  }
  own.mockReset = own.mockRestore = () => {
    (native.mockReset as Method).call(spy);
    return own._protoImpl ? (native.mockImplementation as Method).call(spy, own._protoImpl) : spy;
  };
  return spy;
}

/** Whether a value is one of Bun's matchers, such as `expect.any(Number)`. They have no `asymmetricMatch`. */
export function isBunMatcher(value: unknown): boolean {
  return 'Bun' in globalThis && isObject(value) && /^Expect[A-Z]/.test(tagOf(value));
}

interface BunTest {
  expect(actual: unknown): { toEqual(expected: unknown): void };
}

/** Tries one of Bun's matchers, which only its `expect` can do. */
export function fitsBunMatcher(matcher: unknown, actual: unknown): boolean {
  const bunTest = process.getBuiltinModule('bun:test') as BunTest;
  try {
    bunTest.expect(actual).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}
