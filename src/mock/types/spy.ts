// The type of one spy.
import type { Signatures } from '../../core/extension.js';
import type { AsymmetricMatcher } from '../matching/matchers.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the runners' own types are written with it */

declare global {
  /**
   * Each ready-made entry adds its runner's spy type here. So `MockProxy` is one type wherever it is imported
   * from, and this entry needs no runner to be installed.
   */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface GhostMethodsRunners<Method extends (...args: any[]) => any> {}
}

/** A function that takes and gives anything. */
export type LooseFunction = (...args: any[]) => any;

/** Any function. */
export type AnyFunction = (...args: never) => unknown;

type Signature = [args: unknown[], result: unknown];

/** The function that has a signature. */
export type Implementation<One> = One extends [infer Args extends unknown[], infer Result]
  ? (...args: Args) => Result
  : never;
type Resolved<Result> = unknown extends Result
  ? unknown
  : Result extends PromiseLike<infer Value>
    ? Value
    : never;

/**
 * The API that the spies of Vitest and Jest share, for a union of signatures and the last of them. `Of` holds
 * the two in an object type, which the compiler opens only when a member is used.
 */
export interface Stubbing<
  One extends Signature,
  Last = One,
  Of extends { one: Signature; last: unknown } = { one: One; last: Last },
> {
  readonly mock: {
    readonly calls: Of['one'][0][];
    // Optional, as in Jest's types, or `exactOptionalPropertyTypes` would not take a spy for one of Jest's.
    readonly lastCall?: Of['one'][0] | undefined;
    readonly results: (
      { type: 'return'; value: Of['one'][1] } | { type: 'throw' | 'incomplete'; value: unknown }
    )[];
    readonly contexts: unknown[];
    readonly instances: unknown[];
    readonly invocationCallOrder: number[];
  };
  // A union gives a callback's parameters no types, so the last overload is offered first.
  mockImplementation(implementation: Implementation<Of['last']>): this;
  mockImplementation(implementation: Implementation<Of['one']>): this;
  mockImplementationOnce(implementation: Implementation<Of['last']>): this;
  mockImplementationOnce(implementation: Implementation<Of['one']>): this;
  getMockImplementation(): Implementation<Of['one']> | undefined;
  withImplementation<Result>(
    implementation: Implementation<Of['one']>,
    work: () => Result,
  ): Result extends Promise<unknown> ? Promise<unknown> : unknown;
  mockReturnValue(value: Of['one'][1]): this;
  mockReturnValueOnce(value: Of['one'][1]): this;
  mockResolvedValue(value: Resolved<Of['one'][1]>): this;
  mockResolvedValueOnce(value: Resolved<Of['one'][1]>): this;
  mockRejectedValue(error: unknown): this;
  mockRejectedValueOnce(error: unknown): this;
  mockReturnThis(): this;
  mockName(name: string): this;
  getMockName(): string;
  mockClear(): this;
  mockReset(): this;
  mockRestore(): void;
}

type Matching<Value> =
  | Value
  | AsymmetricMatcher
  | (Value extends AnyFunction
      ? never
      : Value extends object
        ? { [Key in keyof Value]: Matching<Value[Key]> }
        : never);

type LastSignature<Method> = Method extends (...args: infer Args) => infer Result ? [Args, Result] : never;

// `Signatures` finds none where a generic method's arguments depend on each other, as Prisma's do.
type Overloads<Method> = Signatures<Method> extends [] ? [LastSignature<Method>] : Signatures<Method>;

type MatchingEach<Args> = { [Index in keyof Args]: Matching<Args[Index]> };

type ResultsFor<Given, One> = One extends [infer Args, infer Result]
  ? Given extends MatchingEach<Args>
    ? Result
    : never
  : never;

type Stub<Args extends unknown[], Result> = Stubbing<[Args, Result]> & RunnerSpy<(...args: Args) => Result>;

// A stub may give the result of any overload that takes its arguments, not only of the first.
type CalledWith<List> = List extends [[infer Args extends unknown[], infer Result], ...infer Rest]
  ? Rest extends []
    ? (...args: MatchingEach<Args>) => Stub<Args, Result>
    : (<Given extends MatchingEach<Args>>(
        ...args: Given
      ) => Stub<Args, Result | ResultsFor<Given, Rest[number]>>) &
        CalledWith<Rest>
  : unknown;

type LastOf<List> = List extends [...unknown[], infer Last] ? Last : never;

// Without `strictNullChecks`, some signatures cannot be worked out, such as that of Prisma's `groupBy`. They
// are put off until that method is stubbed.
type SharedSpy<Method> = Stubbing<
  never,
  never,
  { one: Extract<Overloads<Method>[number], Signature>; last: LastOf<Overloads<Method>> }
> & {
  /** A spy that answers only these arguments. */
  calledWith: CalledWith<Overloads<Method>>;
};

type SpyOf<Name extends string, Method extends LooseFunction> = (GhostMethodsRunners<Method> &
  Record<Name, unknown>)[Name];

type RunnerSpy<Method> = [Method] extends [infer Callable extends LooseFunction]
  ? SpyOf<'vitest', Callable> & SpyOf<'jest', Callable>
  : unknown;

// A runner's types record only the last overload. Intersected with ours, they would rule the others out.
type OverloadRecords<Method> = {
  readonly mock: {
    readonly calls: IfOverloaded<Method, any[]>;
    readonly lastCall?: IfOverloaded<Method, any>;
    readonly results: IfOverloaded<Method, any[]>;
  };
};

type IfOverloaded<Method, Type> = Overloads<Method> extends [unknown] ? unknown : Type;

/** What a mock adds to a method: the runner's spy API, and `calledWith`, for each of its overloads. */
export type Spy<Method> = SharedSpy<Method> &
  RunnerSpy<Method> &
  ([keyof GhostMethodsRunners<LooseFunction>] extends [never] ? unknown : OverloadRecords<Method>);

// A method's calls are tuples, and no tuple takes an `any[]`, so each call is `any`. The other two types keep
// the parameters of callbacks typed, as in `calls.map` and `calls[0].map`.
type AnyCalls = any[][] & any[] & Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9, any[]>;

type AnyRecords = { readonly mock: { readonly calls: AnyCalls; readonly lastCall?: any } };

/** The function of a `mockFn()` that is given no type. It can be assigned to any method of a mock. */
export type UntypedFunction = LooseFunction &
  AnyRecords & { calledWith: (...args: any[]) => Stub<any[], any> & AnyRecords };
