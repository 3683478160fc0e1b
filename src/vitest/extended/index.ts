// All that vitest-mock-extended exports, for a suite that points that name here.
import { type Mock, vi } from 'vitest';
import { isObject } from '../../core/support/reflect.js';
import type { MatchersOrLiterals } from '../../mock/alias/matchers.js';
import { aliasMocker } from '../../mock/alias/mocker.js';
import { FOR_VITEST, MARK } from '../../mock/alias/original.js';
import type { Configuration, DeepOptions, MockOpts, Values } from '../../mock/alias/types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- suites were compiled against types that are this loose */

export * from '../../mock/alias/matchers.js';
export type { GlobalConfig, MockOpts } from '../../mock/alias/types.js';

type LooseFunction = (...args: any[]) => any;

/** A `vi.fn` with `calledWith`. */
export interface CalledWithMock<Result, Args extends any[]> extends Mock<(...args: Args) => Result> {
  calledWith: (...args: Args | MatchersOrLiterals<Args>) => Mock<(...args: Args) => Result>;
}

// The same as `CalledWithMock`. But inside a function type, a signature is worked out only when that method is
// stubbed. Without `strictNullChecks`, some cannot be, such as that of Prisma's `groupBy`.
type SpyFor<Method extends LooseFunction> = Mock<(...args: Parameters<Method>) => ReturnType<Method>> & {
  calledWith: CalledWithMock<ReturnType<Method>, Parameters<Method>>['calledWith'];
};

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

const made = aliasMocker(vi.fn, FOR_VITEST);

/** Says for which keys no mock makes a spy. */
export const VitestMockExtended: Configuration = made.configuration;

/**
 * A view of the values, in which any other key becomes a `vi.fn` when it is first read.
 *
 * @example
 * ```ts
 * import { anyString, mock } from 'ghost-methods/vitest/extended';
 * import { expect, test } from 'vitest';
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

/** An object that gives a new `vi.fn` at each read. */
export const stub = made.stub as <Type extends object>() => Type;

/** Forgets the calls of a mock. */
export const mockClear: (mock: any) => any = made.mockClear;

/** Forgets the calls and the stubs of a mock. */
export const mockReset: (mock: any) => any = made.mockReset;

/** One `vi.fn`, or the one that is given, with `calledWith` and a default. */
export const calledWithFn = made.calledWithFn as <Result, Args extends any[]>(options?: {
  fallbackMockImplementation?: (...args: Args) => Result;
  mock?: Mock<(...args: Args) => Result | undefined>;
}) => CalledWithMock<Result, Args>;

/** One `vi.fn`, or the one that is given, with `calledWith`. */
export function mockFn<
  Method,
  Args extends any[] = Method extends (...args: infer Given) => any ? Given : any,
  Result = Method extends (...args: any) => infer Given ? Given : any,
>(spy?: Method): CalledWithMock<Result, Args> & Method {
  // Suites may check for this very message.
  if (spy !== undefined && !vi.isMockFunction(spy))
    throw new TypeError('mockFn expects a Vitest mock function');
  return made.calledWithFn({ mock: spy }) as CalledWithMock<Result, Args> & Method;
}

/** Whether `mock` or `mockDeep` made a value. */
export function isMockObject<Type>(value: Type): value is MockProxy<Type> {
  return isObject(value) && MARK in value;
}

/** Types a value as the mock that it is, such as an export of a mocked module. */
export function mocked<Type>(value: Type, deep?: false): MockProxy<Type>;
export function mocked<Type>(value: Type, deep: true): DeepMockProxy<Type>;
export function mocked(value: unknown): unknown {
  return value;
}

/** Types a function as the spy that it is. */
export function mockedFn<Method>(value: Method): ReturnType<typeof mockFn<Method>> {
  return value as ReturnType<typeof mockFn<Method>>;
}
