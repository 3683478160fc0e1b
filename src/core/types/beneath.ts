// What `next` gives in a rule that adds names: it reaches the ghosts of older layers, which are in the type of `self`.
import type { OmitIndexSignature, PickIndexSignature } from 'type-fest';
import type { Layered } from './layered.js';
import type { Callable, Signatures } from './overloads.js';
import type { Call, Match, Names } from './rules.js';

type ExactKeys<Self> = keyof OmitIndexSignature<Self>;

// Only a layer's type tells its ghosts from its real members, which no rule is above.
type ExactGhosts<Self> =
  Self extends Layered<infer Target> ? Exclude<ExactKeys<Self>, ExactKeys<Target>> : never;

// Finders are thousands of methods, and the compiler would parse the name of each to read its result.
type HasFinders<Self> = [Overlapping<ExactKeys<Self>, `exists_by_${string}` | `existsBy${string}`>] extends [
  never,
]
  ? false
  : true;

type Overlapping<Key, Name> = Key extends Name ? Key : never;
type ValuesAt<Self, Key> = [Key] extends [keyof Self] ? Self[Key] : never;

// Such as `say_${string}`. In a plain `keyof`, `string` would swallow them.
type OpenKeys<Self> = keyof {
  [Key in keyof PickIndexSignature<Self> as string extends Key ? never : Key]: unknown;
};

// An open-ended name may reach several members. A regex, whose name is `string`, may reach any ghost.
type ReachedByOpen<Self, Name> =
  HasFinders<Self> extends true
    ? unknown
    : | ValuesAt<Self, Name>
      | ValuesAt<Self, Overlapping<OpenKeys<Self>, Name>>
      | ValuesAt<Self, Overlapping<ExactGhosts<Self>, Name>>;

/** The members that a pattern's names may reach: `<{ a: A; b: B }, 'a' | 'c'>` gives `A`. */
// `Keys` is a parameter so that it is worked out once, and not for each name.
export type Reached<Self, Name, Keys extends keyof Self = keyof Self> = Name extends string
  ? Record<never, never> extends Record<Name, unknown>
    ? ReachedByOpen<Self, Name>
    : Name extends Keys
      ? Self[Name]
      : never
  : never;

// Layers show as overloads, newest first, so a signature counts only if no earlier one takes its arguments.
type ReachableResults<List, Taken = never> = List extends [[infer Args, infer Result], ...infer Rest]
  ? ([Args] extends [Taken] ? never : Result) | ReachableResults<Rest, Taken | Args>
  : never;

/** What calling a member gives: `(() => 1) & (() => 2) & ((a: string) => 3)` gives `1 | 3`. */
export type CallResult<Member> = unknown extends Member
  ? unknown
  : Member extends Callable
    ? ReachableResults<Signatures<Member>>
    : never;

// An attribute's `next` calls a method, but only reads an attribute that holds a function. They look the same.
type ReadResult<Member> = Member extends Callable ? unknown : Member;

// In generic code this stays undecided, and then a call gives what either branch may: `unknown`.
type Returning<Result> = unknown extends Result
  ? Call['next']
  : [Result] extends [never]
    ? Call['next']
    : { next(...args: unknown[]): Result }['next'];

// `next` is a property here, not an argument of `Call`, so that it is worked out only where it is used.

/** The `Call` of a `rule`. Errors print `Advice`: a `Hint` would cost a generic handler its inferred result. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type RuleCall<Self, Given, Advice = unknown> = Match<Given> & {
  /** The object it was called on: the outermost layer, or the instance. */
  readonly self: Self;
  /** `super`: calls the ghost beneath this rule with exactly these arguments. */
  readonly next: Returning<CallResult<Reached<Self, Names<Given>>>>;
};

/** The `Call` of an attribute's `get`. */
export type GetterCall<Self, Given> = Match<Given> & {
  /** The object it was called on: the outermost layer, or the instance. */
  readonly self: Self;
  /** `super`: reads the attribute beneath this one. */
  readonly next: Returning<ReadResult<Reached<Self, Names<Given>>>>;
};
