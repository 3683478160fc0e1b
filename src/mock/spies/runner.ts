// The part of Jest's mock API that is used here. Vitest's is the same, and Bun's is made so.
import { checkFunction } from '../../core/support/check.js';
import { type Method, sourceOf } from '../../core/support/reflect.js';
import { isBunSpy, withOwnApi } from './bun.js';

/** A spy of the test runner. */
export interface RunnerSpy extends Method {
  readonly mock: {
    readonly calls: unknown[][];
    readonly instances: unknown[];
    readonly invocationCallOrder: number[];
  };
  mockImplementation: (implementation?: Method) => unknown;
  getMockImplementation(): Method | undefined;
  mockName(name: string): unknown;
  getMockName(): string;
  mockClear(): unknown;
  mockReset: () => unknown;
}

/** `vi.fn` or `jest.fn`. */
export type SpyFactory = (implementation?: Method) => RunnerSpy;

/** What `mocker` was given, which holds for all of its mocks. */
export interface Runner {
  readonly fn: SpyFactory;
  /** Whether to behave as vitest-mock-extended and jest-mock-extended do. */
  readonly extended: boolean;
}

/** Whether a value is a spy of a runner. */
export function isSpy(value: unknown): value is RunnerSpy {
  return typeof value === 'function' && (value as { _isMockFunction?: unknown })._isMockFunction === true;
}

const WRONG_FACTORY =
  "mocker: the spy factory must make spies with Jest's API, as vi.fn and jest.fn do. " +
  'Beside sinon or node:test, pass the fn of the jest-mock package.';

// In the name or the source of a factory of sinon or node:test, or of a function that calls one.
const LOOKS_FOREIGN = /sinon|mock\.fn|setupMock|\b(?:spy|stub|fake|bound)\b/i;

/** The factory to use, which refuses a spy without Jest's API. */
export function spyFactoryOf(factory: unknown): SpyFactory {
  checkFunction('mocker: the spy factory', factory);
  if (isSpy(factory)) {
    throw new TypeError('mocker: pass the spy factory itself, as in mocker(jest.fn), not a spy');
  }
  const given = factory as SpyFactory;
  const fn: SpyFactory = (...args) => {
    const spy = given(...args);
    if (typeof spy?.mockImplementation !== 'function') throw new TypeError(WRONG_FACTORY);
    return isBunSpy(spy) ? withOwnApi(spy) : spy;
  };
  // Spies are made only when they are read, so a factory is tried out only where there is cause.
  if (LOOKS_FOREIGN.test(`${given.name} ${sourceOf(given)}`)) {
    try {
      fn();
    } catch (cause) {
      throw new TypeError(WRONG_FACTORY, { cause });
    }
  }
  return fn;
}

/** A spy that runs `fallback` whenever it has no other implementation, after a reset too. */
export function spyWith(fn: SpyFactory, fallback: Method | undefined): RunnerSpy {
  if (!fallback) return fn();
  const spy = fn(fallback);
  // A reset takes Vitest back to the first implementation. Jest drops that, and turns to `_protoImpl`.
  Object.defineProperty(spy, '_protoImpl', { value: fallback, configurable: true, writable: true });
  const { mockReset, mockImplementation } = spy;
  spy.mockReset = () => {
    const result = mockReset.call(spy);
    // Vitest 2 does neither, and leaves an empty function. Vitest 5 would reset a spy that is set here without end.
    if ((spy.getMockImplementation() ?? fallback) !== fallback) mockImplementation.call(spy, fallback);
    return result;
  };
  return spy;
}

/** Constructs `type` for a `new` on a spy. A subclass of the spy keeps its own prototype. */
export function constructFor(spy: RunnerSpy, type: Method, args: unknown[], newTarget?: Method): unknown {
  const isSubclass = newTarget && Object.prototype.isPrototypeOf.call(spy, newTarget);
  return Reflect.construct(type, args, isSubclass ? newTarget : type);
}

/** Whether a spy has lost its name. That is the one sign of `resetAllMocks` that Jest and Bun give. */
export function isUnnamed(spy: RunnerSpy): boolean {
  return spy.getMockName().endsWith('.fn()');
}
