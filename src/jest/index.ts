import { jest } from '@jest/globals';
// By the package's name, so that a project that emits declarations finds the types there.
import type { DeepMockProxy as Deep, Mocker as AnyMocker, MockProxy as Shallow } from 'ghost-methods/mock';
import { mocker } from '../mock/mocker.js';

export type { Spy, Stubbing } from '../mock/types/spy.js';
export type { ChainMockProxy, MockCall, MockOptions } from '../mock/types/mocks.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as it is first declared
  interface GhostMethodsRunners<Method extends (...args: any[]) => any> {
    // As `jest.Mock`, whose own call signature would lose a generic method's type parameters.
    jest: jest.MockedFunction<Method> & (new (...args: Parameters<Method>) => ReturnType<Method>);
  }
}

/** A `Type` whose methods are spies. An optional one keeps its declared type. */
export type MockProxy<Type> = Shallow<Type, 'declared'>;

/** A `Type` whose methods are spies at every depth. An optional one keeps its declared type. */
export type DeepMockProxy<Type> = Deep<Type, 'declared'>;

type Mocker = AnyMocker<'declared'>;

const made = mocker(jest.fn) as unknown as Mocker;

/**
 * An object with any method of `Type`, each a `jest.fn` made on first read.
 *
 * @example
 * ```ts
 * import { expect, test } from '@jest/globals';
 * import { mock } from 'ghost-methods/jest';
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
 * import { expect, test } from '@jest/globals';
 * import { mockDeep } from 'ghost-methods/jest';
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

/** One `jest.fn`, with `calledWith`. */
export const mockFn: Mocker['mockFn'] = made.mockFn;

/**
 * A view of a real object whose methods are recorded, and call through until stubbed.
 *
 * @example
 * ```ts
 * import { expect, test } from '@jest/globals';
 * import { spy } from 'ghost-methods/jest';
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
