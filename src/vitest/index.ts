import { type MockInstance, vi } from 'vitest';
import { mocker } from '../mock/mocker.js';
import type { Mocker } from '../mock/types/mocks.js';

export type { Spy, Stubbing } from '../mock/types/spy.js';
export type { ChainMockProxy, DeepMockProxy, MockCall, MockOptions, MockProxy } from '../mock/types/mocks.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as it is first declared
  interface GhostMethodsRunners<Method extends (...args: any[]) => any> {
    // `Mock` without its call signature, which would lose a generic method's type parameters.
    vitest: MockInstance<Method> & (new (...args: Parameters<Method>) => ReturnType<Method>);
  }
}

const made = mocker(vi.fn);

/**
 * An object with any method of `Type`, each a `vi.fn` made on first read.
 *
 * @example
 * ```ts
 * import { mock } from 'ghost-methods/vitest';
 * import { expect, test } from 'vitest';
 *
 * test('a price', () => {
 *   const shop = mock<{ price(item: string): number }>();
 *   shop.price.calledWith('tea').mockReturnValue(3);
 *
 *   expect(shop.price('tea')).toBe(3);
 * });
 * ```
 */
export const mock: Mocker['mock'] = made.mock;

/**
 * The same as `mock`, at every depth: `db.user.findMany`.
 *
 * @example
 * ```ts
 * import { mockDeep } from 'ghost-methods/vitest';
 * import { expect, test } from 'vitest';
 *
 * test('a count', () => {
 *   const db = mockDeep<{ user: { count(): number } }>();
 *   db.user.count.mockReturnValue(2);
 *
 *   expect(db.user.count()).toBe(2);
 * });
 * ```
 */
export const mockDeep: Mocker['mockDeep'] = made.mockDeep;

/** One `vi.fn`, with `calledWith`. */
export const mockFn: Mocker['mockFn'] = made.mockFn;

/**
 * A view of a real object whose methods are recorded, and call through until stubbed.
 *
 * @example
 * ```ts
 * import { spy } from 'ghost-methods/vitest';
 * import { expect, test } from 'vitest';
 *
 * test('a real call', () => {
 *   const names = spy(new Set<string>());
 *   names.add('Ada');
 *
 *   expect(names.add).toHaveBeenCalledWith('Ada');
 *   expect(names.size).toBe(1);
 * });
 * ```
 */
export const spy: Mocker['spy'] = made.spy;

/** Forgets the calls of a whole mock, at every depth. */
export const mockClear: Mocker['mockClear'] = made.mockClear;

/** Forgets the calls and the stubs of a whole mock, at every depth. */
export const mockReset: Mocker['mockReset'] = made.mockReset;

/** Every call of a mock in order, with dotted names for the deeper ones. */
export const callsOf: Mocker['callsOf'] = made.callsOf;

/** Matches anything, and in `calledWith` an argument that was left out. */
export const any: Mocker['any'] = made.any;

/** Matches anything, and keeps it in `value` and `values`. */
export const captor: Mocker['captor'] = made.captor;
