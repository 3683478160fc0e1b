// All that jest-mock-extended exports, for a suite that points that name here.
import { jest } from '@jest/globals';
import type { MatchersOrLiterals } from '../../mock/alias/matchers.js';
import { aliasMocker } from '../../mock/alias/mocker.js';
import { FOR_JEST } from '../../mock/alias/original.js';
import type { Configuration, DeepOptions, MockOpts, Values } from '../../mock/alias/types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- suites were compiled against types that are this loose */

export * from '../../mock/alias/matchers.js';
export type { GlobalConfig } from '../../mock/alias/types.js';

type LooseFunction = (...args: any[]) => any;

/** A `jest.fn` with `calledWith`. */
export interface CalledWithMock<Method extends LooseFunction> extends jest.Mock<Method> {
  calledWith: (...args: [...MatchersOrLiterals<Parameters<Method>>]) => jest.Mock<Method>;
}

// Inside a function type, a signature is worked out only when that method is stubbed. Without `strictNullChecks`,
// some cannot be, such as that of Prisma's `groupBy`.
type SpyFor<Method extends LooseFunction> = CalledWithMock<
  (...args: Parameters<Method>) => ReturnType<Method>
>;

type Members<Type> = {
  [Key in keyof Type]: Type[Key] extends LooseFunction ? Type[Key] & SpyFor<Type[Key]> : Type[Key];
};

type DeepMembers<Type> = {
  [Key in keyof Type]: Type[Key] &
    (Type[Key] extends LooseFunction ? SpyFor<Type[Key]> : DeepMembers<Type[Key]>);
};

type DeeperMembers<Type> = {
  [Key in keyof Type]: DeepMockProxy<Type[Key]> &
    (Type[Key] extends LooseFunction ? SpyFor<Type[Key]> : unknown);
};

/** A `Type` whose methods are spies. */
export type MockProxy<Type> = Members<Type> & Type;

/** A `Type` whose methods are spies at every depth. */
export type DeepMockProxy<Type> = DeepMembers<Type> & Type;

const made = aliasMocker(jest.fn, FOR_JEST);

/** Says for which keys no mock makes a spy. */
export const JestMockExtended: Configuration = made.configuration;

/**
 * A view of the values, in which any other key becomes a `jest.fn` when it is first read.
 *
 * @example
 * ```ts
 * import { expect, test } from '@jest/globals';
 * import { anyString, mock } from 'ghost-methods/jest/extended';
 *
 * test('a price', () => {
 *   const shop = mock<{ price(item: string): number }>();
 *   shop.price.calledWith(anyString()).mockReturnValue(3);
 *
 *   expect(shop.price('tea')).toBe(3);
 * });
 * ```
 */
export const mock = made.mock as <Type, Mocked extends MockProxy<Type> = MockProxy<Type>>(
  values?: Values<Type>,
  options?: MockOpts,
) => Mocked;

/** The same as `mock`, at every depth. With options, the properties of a method are typed as mocks too. */
export const mockDeep = made.mockDeep as {
  <Type>(options: DeepOptions, values?: Values<Type>): DeeperMembers<Type> & Type;
  <Type>(values?: Values<Type>): DeepMockProxy<Type>;
};

/** An object that gives a new `jest.fn` at each read. */
export const stub = made.stub as <Type extends object>() => Type;

/** Forgets the calls of a mock. */
export const mockClear: (mock: any) => any = made.mockClear;

/** Forgets the calls and the stubs of a mock. */
export const mockReset: (mock: any) => any = made.mockReset;

/** One `jest.fn`, with `calledWith` and a default. */
export const calledWithFn = made.calledWithFn as <Method extends LooseFunction>(options?: {
  fallbackMockImplementation?: Method;
}) => CalledWithMock<Method>;

/** One `jest.fn`, with `calledWith`. */
export function mockFn<Method extends LooseFunction>(): CalledWithMock<Method> & Method {
  return made.calledWithFn() as CalledWithMock<Method> & Method;
}
