// What `next` gives in a rule that adds names: it reaches the ghosts of older layers, which are in the type of `self`.
import type { IsAny, OmitIndexSignature, PickIndexSignature } from 'type-fest';
import type { Layered } from './layered.js';
import type { Callable, Signatures } from './overloads.js';
import type { Call, Names } from './rules.js';

type ExactKeys<Self> = keyof OmitIndexSignature<Self>;

// Only a layer's type tells its ghosts from its real members, which no rule is above.
type ExactGhosts<Self> =
  Self extends Layered<infer Target> ? Exclude<ExactKeys<Self>, ExactKeys<Target>> : never;

// Finders are thousands of methods, and the compiler would parse the name of each to read its result.
type HasFinders<Self> = [ExactKeys<Self> & (`exists_by_${string}` | `existsBy${string}`)] extends [never]
  ? false
  : true;

type Overlapping<Key, Name> = Key extends Name ? Key : never;
type ValuesAt<Self, Key> = Key extends keyof Self ? Self[Key] : never;
// Such as `say_${string}`. In a plain `keyof`, `string` would swallow them.
type OpenKeys<Self> = keyof {
  [Key in keyof PickIndexSignature<Self> as string extends Key ? never : Key]: unknown;
};

// The members that a name may reach. An open-ended name, such as `say_${string}`, may reach several.
type Reached<Self, Name> = Name extends string
  ? Record<never, never> extends Record<Name, unknown>
    ? HasFinders<Self> extends true
      ? unknown
      : | ValuesAt<Self, Name>
        | ValuesAt<
            Self,
            | Overlapping<OpenKeys<Self>, Name>
            | (string extends Name ? ExactGhosts<Self> : Overlapping<ExactKeys<Self>, Name>)
          >
    : ValuesAt<Self, Name>
  : never;

// Layers show as overloads, newest first, so a signature counts only if no earlier one takes its arguments.
type Results<List, Taken = never> = List extends [[infer Args, infer Result], ...infer Rest]
  ? ([Args] extends [Taken] ? never : Result) | Results<Rest, Taken | Args>
  : never;

type ResultOf<Member> = unknown extends Member
  ? unknown
  : Member extends Callable
    ? Results<Signatures<Member>>
    : never;

// An attribute's `next` calls a method, but only reads an attribute that holds a function. They look the same.
type ValueOf<Member> = Member extends Callable ? unknown : Member;

type OrUnknown<Found> = [Found] extends [never] ? unknown : IsAny<Found> extends true ? unknown : Found;

// Written out, since an alias with the result as its argument would work that out even where `next` is unused.
/** The call of a `rule`, whose `next` returns what the methods beneath it do. */
export type RuleCall<Self, Given> = Call<
  Self,
  Given,
  { next(...args: unknown[]): OrUnknown<ResultOf<Reached<Self, Names<Given>>>> }['next']
>;

/** The call of an attribute's `get`, whose `next` returns what the attributes beneath it hold. */
export type GetterCall<Self, Given> = Call<
  Self,
  Given,
  { next(...args: unknown[]): OrUnknown<ValueOf<Reached<Self, Names<Given>>>> }['next']
>;
