// The types of patterns, handlers and rules. What a list of rules adds to an object is in dynamic.ts.
import type { IsLiteral } from 'type-fest';
import type { Filled } from './placeholders.js';

/** What a rule matches: a regex, a name, a list of names, a text such as `'say_{word}'`, or a `template`. */
export type Pattern = RegExp | string | readonly string[];

/**
 * The names that a pattern matches: `['a', 'b']` gives `'a' | 'b'`, and `'say_{word}'` gives `say_${string}`.
 * A regex gives `string`, unless it carries its names as `infer`.
 */
export type Names<Given> = Given extends readonly (infer Name extends string)[]
  ? Name
  : Given extends string
    ? Filled<Given>['name']
    : Given extends { infer: infer Name extends string }
      ? Name
      : string;

type OnlyLiterals<Name> = Name extends unknown ? (IsLiteral<Name> extends true ? Name : never) : never;

/** The names of a pattern that are known in full. */
export type ExactNames<Given> = OnlyLiterals<Names<Given>>;

type Groups<Given> = Given extends string
  ? string extends Given
    ? Record<string, string>
    : Record<Filled<Given>['keys'][number], string>
  : Given extends { inferNamedCaptures: infer Named }
    ? Named
    : Record<string, string>;

type Strings<Keys> = { readonly [Index in keyof Keys]: string };

type Captures<Given> = Given extends `${string}{${string}`
  ? Strings<Filled<Given>['keys']>
  : Given extends { inferCaptures: infer List }
    ? Readonly<List>
    : readonly string[];

/** A name, and what a pattern captured in it. */
export interface Match<Given = RegExp> {
  /** The method's name. */
  readonly name: Names<Given>;
  /** The names from the root to the method, under `deep`. Elsewhere it is `[name]`. */
  readonly path: readonly string[];
  /** The captures by position, from 0. */
  readonly captures: Captures<Given>;
  /** The captures by name. */
  readonly groups: Readonly<Groups<Given>>;
}

// Declared as a method, so that a `next` with known arguments can be given to a handler for any method.
type AnyNext = { next(...args: unknown[]): unknown }['next'];

/** The first argument of every handler. */
export interface Call<Self = object, Given = RegExp, Next = AnyNext> extends Match<Given> {
  /** The object it was called on: the outermost layer, or the instance. */
  readonly self: Self;
  /** `super`: calls what is beneath this rule with exactly these arguments. */
  readonly next: Next;
}

/** A handler for methods of any signature, as `around`, `suffix` and `prefix` take. */
// A method's parameters are compared loosely, which lets a handler state the arguments it expects.
export type Handler<Self = unknown, Given = RegExp, Result = unknown> = {
  handle(call: Call<Self, Given>, ...args: unknown[]): Result;
}['handle'];

/** What a handler may return in place of its method's result. `suffix` and `prefix` widen the result by it. */
export interface Recovered<Extra> {
  /** Only a type: nothing is here at run time. */
  readonly '~recovered'?: [Extra];
}

type Wrapped<Self, Given> = [Given] extends [keyof Self]
  ? Self[Given] extends (...args: infer Args) => infer Result
    ? { args: Args; result: Result }
    : { args: unknown[]; result: unknown }
  : { args: unknown[]; result: unknown };

// With no condition at its top, this gives a handler its parameters even where `Self` is generic.
type MethodHandler<Self, Given, Args extends unknown[], Result> = {
  handle(call: Call<Self, Given, { next(...args: Args): Result }['next']>, ...args: Args): unknown;
}['handle'];

/** The handler of `around`. For one known method, its arguments and `next` have that method's types. */
export type AroundHandler<Self, Given> = [Given] extends [`${string}{${string}` | object]
  ? Handler<Self, Given>
  : MethodHandler<Self, Given, Wrapped<Self, Given>['args'], Wrapped<Self, Given>['result']>;

/** The options of `rule`, `attribute` and `around`. */
export interface RuleOptions<Self = object, Given = RegExp> {
  /** Lets the rule decline a name that its pattern matched. It runs at every look-up. */
  readonly when?: (match: Match<Given>, target: Self) => unknown;
  /** The names that an open-ended pattern leaves alone, in place of the usual reserved ones. */
  readonly reserved?: readonly string[];
}

/** A rule for objects of type `Self`. `Effect` records what it does to their type. */
export interface Rule<in Self = object, out Effect = unknown> {
  /** Only a type: nothing is here at run time. */
  readonly '~rule': (self: Self) => Effect;
  /** Only a type: nothing is here at run time. */
  '~effect'?(effect: Effect): void;
  // The compiler checks a call that returns a function last, by when it knows even a target written inline.
  (this: never, never: never): never;
}

type Adding =
  | { methods: unknown }
  | { properties: unknown }
  | { before: string }
  | { members: unknown }
  | { declared: unknown }
  | { forwards: unknown };

/** Any rule but an `around` or a `hide`. A method's parameter is compared both ways, so a plain `Rule` fits too. */
export type AddingRule<Self> = Rule<Self> & {
  '~effect'?(effect: Adding | 'typed takes a rule that adds names, not around or hide'): void;
};

/** The makers of the rules that can answer to a name. */
export type RuleKind = 'rule' | 'attribute' | 'around' | 'suffix' | 'prefix' | 'forward';

/** The options of `dynamic`. */
export interface DynamicOptions {
  /** Labels the layer in `explain` and in errors. */
  readonly name?: string;
  /** Whether reading an unknown name throws `NoMethodError`; a regex limits that to the names it matches. */
  readonly strict?: boolean | RegExp;
  /** The `this` of real methods and accessors. `'auto'` picks `'target'` for the classes that need it. */
  readonly receiver?: 'auto' | 'proxy' | 'target';
}

/** One thing that would answer to a name. */
export interface Explanation {
  /** The rule's maker, or `'member'` for a real member. */
  readonly kind: RuleKind | 'member';
  /** The layer's `name`, or `'mixin'`, `'patch'` or `'refine'`. */
  readonly layer: string | undefined;
  /** The pattern as it was given, or the text of a suffix or a prefix. */
  readonly pattern: Pattern | undefined;
}

// What `using` needs, merged with the standard declarations where a project has them. Referring to the
// `esnext.disposable` lib would also change every iterator in the user's program.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
  interface AsyncDisposable {
    [Symbol.asyncDispose](): PromiseLike<void>;
  }
}

/** Rules that are in place until they are restored. */
export interface Patch extends Disposable {
  /** Takes the rules off. It is safe in any order, and twice. */
  readonly restore: () => void;
}
