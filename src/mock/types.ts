import type { PartialDeep } from 'type-fest';
import type { Signatures } from '../core/extension.js';
import type { Rule } from '../index.js';
import type { Matcher } from './equals.js';

type AnyFunction = (...args: never) => unknown;

type Signature = [args: unknown[], result: unknown];

type Implementation<One> = One extends [infer Args extends unknown[], infer Result]
  ? (...args: Args) => Result
  : never;
type Resolved<Result> = unknown extends Result
  ? unknown
  : Result extends PromiseLike<infer Value>
    ? Value
    : never;

/** The API that the spies of Vitest and Jest share, for a union of signatures and the last of them. */
export interface Stubbing<One extends Signature, Last = One> {
  readonly mock: {
    readonly calls: One[0][];
    readonly lastCall: One[0] | undefined;
    readonly results: (
      { type: 'return'; value: One[1] } | { type: 'throw' | 'incomplete'; value: unknown }
    )[];
    readonly contexts: unknown[];
    readonly instances: unknown[];
    readonly invocationCallOrder: number[];
  };
  // A union gives a callback's parameters no types, so the last overload is offered first.
  mockImplementation(implementation: Implementation<Last>): this;
  mockImplementation(implementation: Implementation<One>): this;
  mockImplementationOnce(implementation: Implementation<Last>): this;
  mockImplementationOnce(implementation: Implementation<One>): this;
  getMockImplementation(): Implementation<One> | undefined;
  withImplementation<Result>(
    implementation: Implementation<One>,
    work: () => Result,
  ): Result extends Promise<unknown> ? Promise<unknown> : unknown;
  mockReturnValue(value: One[1]): this;
  mockReturnValueOnce(value: One[1]): this;
  mockResolvedValue(value: Resolved<One[1]>): this;
  mockResolvedValueOnce(value: Resolved<One[1]>): this;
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
  | Matcher
  | (Value extends AnyFunction
      ? never
      : Value extends object
        ? { [Key in keyof Value]: Matching<Value[Key]> }
        : never);

type CalledWith<List> = List extends [[infer Args extends unknown[], infer Result], ...infer Rest]
  ? ((...args: { [Index in keyof Args]: Matching<Args[Index]> }) => Stubbing<[Args, Result]>) &
      CalledWith<Rest>
  : unknown;

type LastOf<List> = List extends [...unknown[], infer Last] ? Last : never;

/** What a mock adds to a method: the runner's spy API, and `calledWith`, for each of its overloads. */
export interface Spy<Method> extends Stubbing<
  Extract<Signatures<Method>[number], Signature>,
  LastOf<Signatures<Method>>
> {
  /** A spy that answers only these arguments. */
  calledWith: CalledWith<Signatures<Method>>;
}

type Methods<Type> = {
  [Key in keyof Type as NonNullable<Type[Key]> extends AnyFunction ? Key : never]-?: NonNullable<Type[Key]>;
};

/** A `Type` whose methods are spies. */
export type MockProxy<Type> = {
  [Key in keyof Methods<Type>]: Methods<Type>[Key] & Spy<Methods<Type>[Key]>;
} & Type;

type DeepMember<Value> = Value extends AnyFunction
  ? Spy<Value> & DeepMockProxy<Value>
  : Value extends object
    ? DeepMockProxy<Value>
    : Value;

/** A `Type` whose methods are spies at every depth. */
export type DeepMockProxy<Type> = { [Key in keyof Type]: DeepMember<Type[Key]> } & Type;

type Link<List> = List extends [[infer Args extends unknown[], infer Result], ...infer Rest]
  ? ((
      ...args: Args
    ) => Result extends PromiseLike<unknown>
      ? Result
      : Result extends object
        ? ChainMockProxy<Result>
        : Result) &
      Link<Rest>
  : unknown;

// A generic method keeps its own signature, since a rewritten one would lose its type parameters.
type Linked<Method> =
  Signatures<Method> extends [infer Only]
    ? Implementation<Only> extends Method
      ? Link<[Only]>
      : Method
    : Link<Signatures<Method>>;

/** A `Type` whose methods are spies that return further mocks. */
export type ChainMockProxy<Type> = {
  [Key in keyof Methods<Type>]: Linked<Methods<Type>[Key]> & Spy<Methods<Type>[Key]>;
} & Type;

/** The options of `mock` and `mockDeep`. */
export interface MockOptions<Type> {
  /** What messages call the mock. */
  readonly name?: string;
  /** Makes an unstubbed call throw. */
  readonly strict?: boolean;
  /** A class: `instanceof` holds, and only its methods exist. None of its code runs. */
  readonly of?: { readonly prototype: Type; readonly name: string };
  /** Answers by pattern. Their calls are still recorded, and a stub still wins. */
  readonly rules?: readonly Rule<NoInfer<Type>>[];
  /** Makes an unstubbed call return a further mock. */
  readonly chain?: boolean;
}

/** A call that a mock received. */
export interface MockCall {
  readonly name: string;
  readonly args: unknown[];
}

type Values<Type> = NoInfer<PartialDeep<Type>>;

/** The mock functions for one test runner. */
export interface Mocker {
  /** An object with any method of `Type`, each a spy made on first read. */
  readonly mock: {
    <Type>(
      values: Values<Type> | undefined,
      options: MockOptions<Type> & { chain: true },
    ): ChainMockProxy<Type>;
    <Type>(values?: Values<Type>, options?: MockOptions<Type>): MockProxy<Type>;
  };
  /** The same as `mock`, at every depth: `db.user.findMany`. */
  readonly mockDeep: <Type>(values?: Values<Type>, options?: MockOptions<Type>) => DeepMockProxy<Type>;
  /** A view of a real object whose methods are recorded, and call through until stubbed. */
  readonly spy: <Type extends object>(real: Type) => MockProxy<Type>;
  /** Forgets the calls of a whole mock, at every depth. */
  readonly mockClear: (mock: object) => void;
  /** Forgets the calls and the stubs of a whole mock, at every depth. */
  readonly mockReset: (mock: object) => void;
  /** Every call of a mock in order, with dotted names for the deeper ones. */
  readonly callsOf: (mock: object) => MockCall[];
}
