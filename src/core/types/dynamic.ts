// What a list of rules does to the type of an object.
import type { AbstractClass, Except, IsEqual, OmitIndexSignature, UnionToIntersection } from 'type-fest';
import type { Signatures } from './overloads.js';
import type { Rule } from './rules.js';

/** Gives each rule in a list its `self`. As an array type, it would have the compiler compare every array method. */
export interface RulesFor<Self> {
  readonly [index: number]: Rule<Self>;
}

// In a union, `unknown` would swallow the effects of the other rules.
type EffectOf<One> = One extends Rule<never, infer Effect> ? (unknown extends Effect ? null : Effect) : never;
type HiddenBy<Effect> = Effect extends { hidden: infer Name extends string } ? Name : never;
type Hidden<Rules extends readonly unknown[]> = HiddenBy<EffectOf<Rules[number]>>;

/** Rules without their `self`, which a user's declaration file would spell out: for finders, thousands of names. */
export type Attached<Rules> = {
  [Index in keyof Rules]: Rules[Index] extends infer One
    ? One extends Rule<never, infer Effect>
      ? Rule<never, Effect>
      : One
    : never;
};

// `Except` loses private members, so it is used only where there is something to remove.
type Visible<Target, Name> = [Name & keyof Target] extends [never]
  ? Target
  : Except<Target, Name & keyof Target>;

// A protected member stays out of `keyof` and of an editor's completions.
declare class Marker<Target> {
  protected readonly '~target': Target;
}

/** The part of a `Dynamic` that remembers its real target, for `unwrap`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an exported class would promise a value
export interface Layered<Target> extends Marker<Target> {}

/** The target under all the layers of a `Dynamic`. */
export type Unwrapped<Value> = Value extends Layered<infer Target> ? Target : Value;

// A result of the target's type is taken to be `self`, so that calls chain. An array's is most often a copy.
type IsSelf<Result, Target> = Target extends readonly unknown[] ? false : IsEqual<Result, Target>;

type Added<Effect, Taken, Target, Rules extends readonly unknown[]> = Effect extends {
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
      : unknown;

type AddedByAll<Effect, Taken, Target, Rules extends readonly unknown[]> =
  UnionToIntersection<
    Effect extends unknown ? { added: Added<Effect, Taken, Target, Rules> } : never
  > extends { added: infer All }
    ? All
    : unknown;

// The first rule listed comes first in the intersection, so its signature is the one that TypeScript tries first.
type Ghosts<Target, Rules extends readonly unknown[], Left, Taken, Found = unknown> = Left extends readonly [
  infer First,
  ...infer Rest,
]
  ? Ghosts<
      Target,
      Rules,
      Rest,
      Taken | HiddenBy<EffectOf<First>>,
      Found & AddedByAll<EffectOf<First>, Taken, Target, Rules>
    >
  : Left extends readonly (infer Each)[]
    ? Found & AddedByAll<EffectOf<Each>, Taken, Target, Rules>
    : Found;

type Widened<Result, Extra> = [Result] extends [never]
  ? Extra
  : Result extends Promise<infer Value>
    ? Promise<Value | Awaited<Extra>>
    : Result | Extra;

// What `next` returns is `unknown` to a handler, so there `unknown` stands for the method's own result.
type Outcome<Own, Result> = unknown extends Result
  ? Own
  : unknown extends Awaited<Result>
    ? Promise<Awaited<Own>>
    : Result;

type Rewritten<List, Result, Extra> = List extends [[infer Args extends unknown[], infer Own], ...infer Rest]
  ? ((...args: Args) => Widened<Outcome<Own, Result>, Extra>) & Rewritten<Rest, Result, Extra>
  : unknown;

// Rewriting a signature loses its type parameters, so it is kept wherever the result is the same.
type Keeps<Method, Result, Extra> = [Extra] extends [never]
  ? unknown extends Result
    ? true
    : [unknown, Method] extends [Awaited<Result>, (...args: never) => Promise<unknown>]
      ? true
      : false
  : false;

type EndsInWord<Text extends string> = Text extends `${string}${'_' | '$' | '-' | '.' | ':' | '/' | ' '}` | ''
  ? false
  : true;

type AffixedName<
  Name extends string,
  Before extends string,
  After extends string,
> = `${Before}${EndsInWord<Before> extends true ? Capitalize<Name> : Name}${After}`;

// Unlike a signature, this leaves a method's arguments unread, and a finder's take some parsing.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Callable = Function;

type Affixed<Base, Effect> = Effect extends {
  before: infer Before extends string;
  after: infer After extends string;
  extra: infer Extra;
  result: infer Result;
}
  ? {
      [
        Name in keyof Base as NonNullable<Base[Name]> extends Callable
          ? AffixedName<Name & string, Before, After>
          : never
      ]: Keeps<Base[Name], Result, Extra> extends true
        ? Base[Name]
        : Rewritten<Signatures<NonNullable<Base[Name]>>, Result, Extra>;
    }
  : never;

type Affixes<Rules, Found extends unknown[] = []> = Rules extends readonly [infer First, ...infer Rest]
  ? Affixes<Rest, EffectOf<First> extends { before: string } ? [...Found, EffectOf<First>] : Found>
  : Rules extends readonly (infer Each)[]
    ? [Extract<EffectOf<Each>, { before: string }>] extends [never]
      ? Found
      : [...Found, Extract<EffectOf<Each>, { before: string }>]
    : Found;

// Each affix applies to the methods there are and to those the other affixes add, in any order.
type Stacked<Base, Left, Passed extends unknown[] = []> = Left extends [infer Effect, ...infer Rest]
  ? UnionToIntersection<Affixed<Base, Effect>> extends infer Made
    ? Made & Stacked<Made, [...Passed, ...Rest]> & Stacked<Base, Rest, [...Passed, Effect]>
    : never
  : unknown;

type Additions<Target, Rules extends readonly unknown[]> =
  Ghosts<
    Target,
    Rules,
    Rules,
    Exclude<keyof OmitIndexSignature<Unwrapped<Target>>, Hidden<Rules>>
  > extends infer Own
    ? Own & Visible<Stacked<Own & Visible<Target, Hidden<Rules>>, Affixes<Rules>>, Hidden<Rules>>
    : never;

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
