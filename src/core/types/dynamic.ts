// What a list of rules does to the type of an object.
import type { AbstractClass, Except, IsEqual, OmitIndexSignature, UnionToIntersection } from 'type-fest';
import type { Stacked } from './affixes.js';
import type { Forwarded } from './forward.js';
import type { NotAHandler, NotOneRule } from './hints.js';
import type { Layered, Unwrapped } from './layered.js';
import type { Rule } from './rules.js';

/** A rule, with a better error for a bare handler. */
export type ListedRule<Self> = NotAHandler & Rule<Self>;

/** Gives each rule in a list its `self`. As an array type, it would have the compiler compare every array method. */
export type RulesFor<Self> = { readonly [index: number]: ListedRule<Self> } & {
  // Without this, a list that starts with a spread is inferred as a tuple and then checked as an array.
  readonly 0?: ListedRule<Self>;
};

/** An array of rules, with better errors for a bare handler, and for a rule that is not in one. */
export type RuleArray<Self> = NotOneRule & readonly ListedRule<Self>[];

// In a union, `unknown` would swallow the effects of the other rules.
export type EffectOf<One> =
  One extends Rule<never, infer Effect> ? (unknown extends Effect ? null : Effect) : never;
type HiddenBy<Effect> = Effect extends { hidden: infer Name extends string } ? Name : never;
export type Hidden<Rules extends readonly unknown[]> = HiddenBy<EffectOf<Rules[number]>>;

/** Rules without their `self`, which a user's declaration file would spell out: for finders, thousands of names. */
export type Attached<Rules> = {
  [Index in keyof Rules]: Rules[Index] extends infer One
    ? One extends Rule<never, infer Effect>
      ? Rule<never, Effect>
      : One
    : never;
};

// `Except` loses private members, so it is used only where there is something to remove.
export type Visible<Target, Name> = [Name & keyof Target] extends [never]
  ? Target
  : Except<Target, Name & keyof Target>;

// A result of the target's type is taken to be `self`, so that calls chain. An array's is most often a copy.
type IsSelf<Result, Target> = Target extends readonly unknown[] ? false : IsEqual<Result, Target>;

// Put in front of a declared shape. To take these names out of it would leave generic code with no shape at all.
type Winning<Target, Name> = [Name & keyof Target] extends [never]
  ? unknown
  : Pick<Target, Name & keyof Target>;

// What one effect adds, less the names that are `Taken`. `Earlier` is what the rules before it have added.
// `{ methods: 'a' | 'b'; args: []; result: 1 }`, with `'b'` taken, gives `{ a: () => 1 }`.
type Added<Effect, Taken, Earlier, Target, Rules extends readonly unknown[]> = Effect extends {
  methods: infer Name extends string;
  args: infer Args extends unknown[];
  result: infer Result;
}
  ? Record<
      Exclude<Name, Taken>,
      IsSelf<Result, Target> extends true
        ? (...args: Args) => Dynamic<Target, Rules>
        : (...args: Args) => Result
    >
  : Effect extends { properties: infer Name extends string; value: infer Value; writable: infer Writable }
    ? Writable extends true
      ? Record<Exclude<Name, Taken>, Value>
      : Readonly<Record<Exclude<Name, Taken>, Value>>
    : Effect extends { members: infer Members }
      ? Members
      : Effect extends { declared: infer Shape }
        ? Winning<Target, Extract<keyof Shape, Taken>> & Shape
        : Effect extends { forwards: infer To }
          ? Forwarded<
              To,
              Visible<Unwrapped<Target>, Hidden<Rules>>,
              Taken | keyof OmitIndexSignature<Earlier>
            >
          : unknown;

type AddedByAll<Effect, Taken, Earlier, Target, Rules extends readonly unknown[]> =
  UnionToIntersection<
    Effect extends unknown ? { added: Added<Effect, Taken, Earlier, Target, Rules> } : never
  > extends { added: infer All }
    ? All
    : unknown;

/**
 * The effect of each rule, in order. The rules of an array of unknown length share one place.
 * `[Rule<never, A>, ...(Rule<never, B> | Rule<never, C>)[], Rule]` gives `[A, B | C, null]`.
 */
export type Effects<
  Rules,
  Before extends unknown[] = [],
  After extends unknown[] = [],
> = Rules extends readonly [infer First, ...infer Rest]
  ? Effects<Rest, [...Before, EffectOf<First>], After>
  : Rules extends readonly [...infer Rest, infer Last]
    ? Effects<Rest, Before, [EffectOf<Last>, ...After]>
    : Rules extends readonly (infer Each)[]
      ? [...Before, EffectOf<Each>, ...After]
      : [...Before, ...After];

/**
 * What the effects that are `Left` add, but for affixes. Rules for `a` and `b`, with `hide('b')` between them, give
 * only `{ a }`. The first rule comes first in the intersection, so TypeScript tries its signature first.
 */
export type Ghosts<Target, Rules extends readonly unknown[], Left, Taken, Found = unknown> = Left extends [
  infer Effect,
  ...infer Rest,
]
  ? Ghosts<
      Target,
      Rules,
      Rest,
      Taken | HiddenBy<Effect>,
      Found & AddedByAll<Effect, Taken, Found, Target, Rules>
    >
  : Found;

// The effects of the suffixes and prefixes alone, in order.
export type Affixes<Left, Found extends unknown[] = []> = Left extends [infer Effect, ...infer Rest]
  ? Affixes<
      Rest,
      [Extract<Effect, { before: string }>] extends [never]
        ? Found
        : [...Found, Extract<Effect, { before: string }>]
    >
  : Found;

type WithAffixes<Own, Target, Rules extends readonly unknown[]> = Own &
  Visible<Stacked<Own & Visible<Target, Hidden<Rules>>, Affixes<Effects<Rules>>>, Hidden<Rules>>;

export type Additions<Target, Rules extends readonly unknown[]> = WithAffixes<
  Ghosts<Target, Rules, Effects<Rules>, Exclude<keyof OmitIndexSignature<Unwrapped<Target>>, Hidden<Rules>>>,
  Target,
  Rules
>;

/** A target with the names that a list of rules adds, and without those it hides. */
export type Dynamic<Target, Rules extends readonly unknown[]> = Additions<Target, Rules> &
  Visible<Target, Hidden<Rules>> &
  Layered<Unwrapped<Target>>;

type Subclass<Base extends AbstractClass<object>, Rules extends readonly unknown[]> = [
  Hidden<Rules>,
] extends [never]
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript merges constructors only in this exact form
    Base & (new (...args: any[]) => Additions<InstanceType<Base>, Rules> & object)
  : Omit<Base, 'prototype'> &
      (new (...args: ConstructorParameters<Base>) => Dynamic<InstanceType<Base>, Rules>);

/** A class whose instances have the names that a list of rules adds. */
export type Mixed<Base extends AbstractClass<object>, Rules extends readonly unknown[]> = Subclass<
  Base,
  Rules
> &
  // An intersection keeps this name in a user's declaration files.
  object;
