// The types of whole mocks, and of the functions that make them.
import type { PartialDeep } from 'type-fest';
import type { Signatures } from '../../core/extension.js';
import type { Rule } from '../../index.js';
import type { Captor, AsymmetricMatcher } from '../matching/matchers.js';
import type { AnyFunction, Implementation, LooseFunction, Spy, UntypedFunction } from './spy.js';

/**
 * How an optional method is typed. A `'spied'` one is always there, and can be stubbed. A `'declared'` one
 * keeps its own type, as in the mock-extended packages, so any function or `undefined` can be assigned to it.
 */
type Optional = 'spied' | 'declared';

type Methods<Type, As extends Optional = 'spied'> = {
  [
    Key in keyof Type as (As extends 'spied' ? NonNullable<Type[Key]> : Type[Key]) extends AnyFunction
      ? Key
      : never
  ]-?: NonNullable<Type[Key]>;
};

/** A `Type` whose methods are spies. */
export type MockProxy<Type, As extends Optional = 'spied'> = {
  [Key in keyof Methods<Type, As>]: Methods<Type, As>[Key] & Spy<Methods<Type, As>[Key]>;
} & Type;

type DeepMembers<Type, As extends Optional> = {
  [Key in keyof Type]: [As, undefined, NonNullable<Type[Key]>] extends ['declared', Type[Key], AnyFunction]
    ? DeclaredMethod<Type[Key]>
    : DeepMember<Type[Key], As>;
};

// Without `strictNullChecks`, every method may be `undefined`.
type DeclaredMethod<Value> = [Value] extends [AnyFunction] ? DeepMember<Value, 'declared'> : Value;

// The function comes first, so that assigning a mock to its type never looks into the spy.
type DeepMember<Value, As extends Optional> = Value extends AnyFunction
  ? Value & Spy<Value> & DeepMembers<Value, As>
  : Value extends object
    ? DeepMockProxy<Value, As>
    : Value;

/** A `Type` whose methods are spies at every depth. */
export type DeepMockProxy<Type, As extends Optional = 'spied'> = DeepMembers<Type, As> & Type;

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
  /** Answers every unstubbed call. */
  readonly fallbackMockImplementation?: LooseFunction;
}

/** A call that a mock received. */
export interface MockCall {
  readonly name: string;
  readonly args: unknown[];
}

// The first is what a generic helper may have been written with.
type Values<Type> = NoInfer<PartialDeep<Type> | PartialDeep<Type, { recurseIntoArrays: true }>>;

// The values give a mock its type only where nothing else does: not `of`, nor what the mock is assigned to.
type Untyped<Type> = unknown extends Type ? object : never;

type OptionsFirst = { readonly funcPropSupport?: true } & (
  { readonly fallbackMockImplementation: LooseFunction } | { readonly funcPropSupport: true }
);

// Not a construct signature, which a class with a private constructor lacks.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type ClassOf<Type> = Function & { readonly prototype: Type };

// These two are interfaces so that a user's declaration file never spells them out. The compiler would unfold
// `PartialDeep` for minutes before it gave up.

/** The type of `mock`. A declaration file needs it where a module exports what `mocker` returned. */
export interface MakeMock<As extends Optional = 'spied'> {
  <Type>(
    values: ClassOf<Type> | Values<Type> | undefined,
    options: MockOptions<Type> & { chain: true },
  ): ChainMockProxy<Type>;
  <Type>(type: ClassOf<Type>, options?: MockOptions<Type>): MockProxy<Type, As>;
  <Type, Given extends Untyped<Type>>(
    values: Given,
    options?: MockOptions<Type>,
  ): MockProxy<Type, As> & NoInfer<MockProxy<Given, As>>;
  <Type>(values?: Values<Type>, options?: MockOptions<Type>): MockProxy<Type, As>;
}

/** The type of `mockDeep`. A declaration file needs it where a module exports what `mocker` returned. */
export interface MakeDeepMock<As extends Optional = 'spied'> {
  <Type>(type: ClassOf<Type>, options?: MockOptions<Type>): DeepMockProxy<Type, As>;
  <Type>(options: OptionsFirst, values?: Values<Type>): DeepMockProxy<Type, As>;
  <Type, Given extends Untyped<Type>>(
    values: Given,
    options?: MockOptions<Type>,
  ): DeepMockProxy<Type, As> & NoInfer<DeepMockProxy<Given, As>>;
  <Type>(values?: Values<Type>, options?: MockOptions<Type>): DeepMockProxy<Type, As>;
}

/** The mock functions for one test runner. */
export interface Mocker<As extends Optional = 'spied'> {
  /** An object with any method of `Type`, each a spy made on first read. */
  readonly mock: MakeMock<As>;
  /** The same as `mock`, at every depth: `db.user.findMany`. */
  readonly mockDeep: MakeDeepMock<As>;
  /** One spy, with `calledWith`. */
  readonly mockFn: <Method = UntypedFunction>() => Method & Spy<Method>;
  /** A view of a real object whose methods are recorded, and call through until stubbed. */
  readonly spy: <Type extends object>(real: Type) => MockProxy<Type, As>;
  /** Forgets the calls of a whole mock, at every depth. */
  readonly mockClear: (mock: object) => void;
  /** Forgets the calls and the stubs of a whole mock, at every depth. */
  readonly mockReset: (mock: object) => void;
  /** Every call of a mock in order, with dotted names for the deeper ones. */
  readonly callsOf: (mock: object) => MockCall[];
  /** Matches anything, and in `calledWith` an argument that was left out. */
  readonly any: () => AsymmetricMatcher;
  /** Matches anything, and keeps it in `value` and `values`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- existing suites read `value` with no type given
  readonly captor: <Value = any>() => Captor<Value>;
}
