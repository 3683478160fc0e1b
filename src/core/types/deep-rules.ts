// Which lists of rules `deep` takes.
import type { Deep, NotEntered } from './deep.js';
import type { EffectOf } from './dynamic.js';
import type { NotAHandler } from './hints.js';
import type { Callable } from './overloads.js';
import type { DottedIn, Exact } from './paths.js';
import type { Rule } from './rules.js';

// What a path leads to. A key may have a dot in it, and where a type is not known, any method may be beneath it.
type At<Value, Path> = unknown extends Value
  ? Callable
  : Value extends unknown
    ? | (Path extends keyof Value ? (unknown extends Value[Path] ? Callable : Value[Path]) : never)
      | (Path extends `${infer First}.${infer Others}`
          ? First extends keyof Value
            ? At<Exclude<Value[First], NotEntered>, Others>
            : never
          : never)
    : never;

type Lacking<Client, Path, Wanted> = Path extends unknown
  ? [Extract<At<Client, Path>, Wanted>] extends [never]
    ? Path
    : never
  : never;

// A path may lead to what another rule adds, and a `hide` must not take its own path away.
type Unhidden<Rules extends readonly unknown[]> = {
  [Index in keyof Rules]: Rule<never, Exclude<EffectOf<Rules[Index]>, { hidden: unknown }>>;
};

type Missing<
  Target,
  Rules extends readonly unknown[],
  Effect = EffectOf<Rules[number]>,
> = Effect extends unknown
  ? [DottedIn<Effect>] extends [never]
    ? never
    : Lacking<
        Deep<Target, Unhidden<Rules>>,
        Exact<DottedIn<Effect>>,
        Effect extends { wraps: true } ? Callable : unknown
      >
  : never;

/** Refuses an exact path that leads nowhere, since its rule would never run. The property's name is the message. */
export type PathsExist<Target, Rules extends readonly unknown[]> = [Missing<Target, Rules>] extends [never]
  ? unknown
  : Record<`The target has nothing for this rule at ${Missing<Target, Rules> & string}`, never>;

/** A rule for objects of any type. Unlike `Rule<never>`, it gives the compiler nothing to infer `self` from. */
export type SomeRule = NotAHandler & { readonly '~rule': unknown };

// `Rule<object>` makes a handler's `self` an `object`, since it may be any of them. The other lets a handler say which.
type RuleAtAnyDepth = Rule<object> | SomeRule;

/** As `RulesFor`, for rules that hold at each depth. */
export type DeepRules = { readonly [index: number]: RuleAtAnyDepth } & { readonly 0?: RuleAtAnyDepth };
