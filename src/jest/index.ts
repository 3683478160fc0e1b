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

/** An object with any method of `Type`, each a `jest.fn` made on first read. */
export const mock: Mocker['mock'] = made.mock;

/** The same as `mock`, at every depth: `db.user.findMany`. */
export const mockDeep: Mocker['mockDeep'] = made.mockDeep;

/** One `jest.fn`, with `calledWith`. */
export const mockFn: Mocker['mockFn'] = made.mockFn;

/** A view of a real object whose methods are recorded, and call through until stubbed. */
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
