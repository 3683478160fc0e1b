// The part of Jest's mock API that is used here. Vitest's is the same.
import type { Method } from '../core/support/check.js';

/** A spy of the test runner. */
export interface RunnerSpy extends Method {
  readonly mock: { readonly calls: unknown[][]; readonly invocationCallOrder: number[] };
  mockImplementation: (implementation?: Method) => unknown;
  getMockImplementation(): Method | undefined;
  mockName(name: string): unknown;
  getMockName(): string;
  mockClear(): unknown;
  mockReset(): unknown;
}

/** `vi.fn` or `jest.fn`. */
export type SpyFactory = (implementation?: Method) => RunnerSpy;

/** Whether a value is a spy of either runner. */
export function isSpy(value: unknown): value is RunnerSpy {
  return typeof value === 'function' && (value as { _isMockFunction?: unknown })._isMockFunction === true;
}

/** A spy that runs `fallback` whenever it has no other implementation, after a reset too. */
export function spyWith(fn: SpyFactory, fallback: Method | undefined): RunnerSpy {
  if (!fallback) return fn();
  // A reset takes Vitest back to the first implementation. Jest drops that, and turns to `_protoImpl`.
  return Object.defineProperty(fn(fallback), '_protoImpl', {
    value: fallback,
    configurable: true,
    writable: true,
  });
}

/** Whether a spy has lost its name. That is the one sign of `resetAllMocks` that both runners give. */
export function isUnnamed(spy: RunnerSpy): boolean {
  return spy.getMockName().endsWith('.fn()');
}
