// The words of the core, as types. They refer to each other, and so share a file. What users see is in ../types.
import type { Method } from '../support/reflect.js';
import type { Call, Match, Pattern } from '../types/rules.js';
import type { Kind } from './kinds.js';
import type { LookUp } from './look-up.js';

/** A handler, without the types that were inferred for it. */
export type RawHandler = (call: Call<unknown>, ...args: unknown[]) => unknown;

/** What a pattern found in a name. It depends on the name alone, so it has no path. */
export type Reading = Omit<Match, 'path'>;

/** A compiled pattern. */
export interface CompiledPattern {
  readonly pattern: Pattern;
  /** A template's values, which its text does not show. */
  readonly parts?: unknown;
  /** Every name it matches, where they can be listed. */
  readonly names?: readonly string[];
  /** Each way to read a name. It depends on the name alone, so that it can be cached. */
  readonly match: (name: string) => readonly Reading[];
  /** Where it is open-ended: the names that it leaves alone, and how it would read them otherwise. */
  readonly isExempt?: (name: string) => boolean;
  readonly read?: (name: string) => readonly Reading[];
}

/** What a rule may know about its names that a pattern cannot say. */
export interface Traits {
  /** What errors and `explain` show in place of the pattern. */
  readonly describe?: () => string;
  /** Names that it may answer, to offer in place of a wrong one. */
  readonly suggest?: (wrong: string, members: readonly string[]) => readonly string[];
  /** Names that it may answer on an object, for `ghostsOf`, where its pattern cannot list them. */
  readonly list?: (self: object) => readonly string[];
  /** The `length` of the ghost of this name. */
  readonly lengthOf?: (name: string) => number;
  /** Whether it leaves this name to any rule beneath that answers it. */
  readonly yields?: (name: string) => boolean;
}

/** A rule, without the types that were inferred for it. */
export interface RawRule extends CompiledPattern, Traits {
  readonly kind: Kind;
  /** The guard. */
  when?: (match: Match, target: object) => unknown;
  /** Whether the running task can see it, where only some can. */
  readonly isSeen?: () => boolean;
  /** The option of that name, where the rule has it. */
  readonly reserved?: readonly string[];
  /** Whether what the rule needs is there now, such as the base of an affix. */
  readonly applies?: (site: Site, match: Reading, lookUp: LookUp) => boolean;
  /** For a rule that wraps: what is beneath it as a read shows it, given what the descriptors say. */
  readonly asRead?: (site: Site, name: string, described: Answer, lookUp: LookUp) => Answer;
  /** Where the steps from `start` on led to a getter, the answer that wraps the functions which it gives. */
  readonly wrapGetter?: (route: Route, start: number, getter: Answer) => Answer;
  /** Makes the method or the accessors that users get for one name. */
  readonly build: (link: Link) => Property;
  /** Makes the Proxy of a layer, where this rule needs more traps than those that only add names. */
  readonly makeProxy?: (layer: Site) => object;
}

/** Rules in the order they are tried, and the names that have been matched against them. */
export interface RuleList {
  readonly size: number;
  /** That of the newest rule that has one. */
  readonly makeProxy: RawRule['makeProxy'];
  /** The rules, newest first. */
  rules(): RawRule[];
  /** This list with more rules in front. */
  with(rules: readonly RawRule[]): RuleList;
  /** The rules whose patterns match a name, in order. */
  steps(name: string): readonly Step[];
}

/** The rules at a site. Each call of `dynamic`, `mixin` or `patch` puts a longer chain in front of the older. */
export interface Chain {
  /** All of its rules, the older chain's too. */
  readonly list: RuleList;
  readonly older: Chain | undefined;
  /** What `explain` calls the rules that are not the older chain's. */
  readonly label: string | undefined;
  /** The state of the mock that brought those rules. */
  readonly owner: Owner | undefined;
}

/** State that a layer carries for whoever made it. */
export interface Owner {
  /** Makes the Proxy of that layer, and of each layer over it. */
  makeProxy(layer: Site): object;
}

/** A rule whose pattern matched a name. */
export interface Step {
  readonly rule: RawRule;
  readonly match: Reading;
  /** How many rules of the list are beneath this one. */
  readonly position: number;
  /** The match as the guard gets it, once that has been asked. */
  forGuard?: Match;
  /** The path that its methods share, where they need not be told apart. */
  path?: readonly string[];
}

/** A place where rules are attached: all that dispatch knows of `dynamic`, `mixin` and `patch`. */
export interface Site {
  readonly chain: Chain;
  /** What errors call the object, where it was given a name. */
  readonly name: string | undefined;
  /** The names that lead to it from the root of a `deep`. */
  readonly path?: readonly string[];
  /** The unwrapped object, which guards receive. */
  readonly target: object;
  /** The object that users hold. It is `self` for a ghost that is called with no `this`. */
  readonly self: object;
  /** The steps that have a say about a name here. */
  steps(name: string): readonly Step[];
  /** Where the routes over such an answer are stored, by name. */
  routesOver(beneath: Answer): Map<string, Route>;
  /** What a name means here. */
  answer(name: string, lookUp: LookUp): Answer;
  /** What it would mean without these rules. */
  beneath(name: string, lookUp: LookUp): Answer;
  /** What reading it would give without these rules, where that may run someone else's code. */
  read(name: string, receiver: unknown): unknown;
  /** The function that `next` calls once a route's steps have run out. */
  methodBeneath(route: Route, self: unknown): unknown;
}

/**
 * The way from a name, through its steps, to what is beneath a site. It keeps the answer that it was made
 * over, so a spy that takes a method's place and calls the original cannot be led back to itself.
 */
export interface Route {
  readonly site: Site;
  readonly name: string;
  readonly steps: readonly Step[];
  readonly beneath: Answer;
  /** The answer of each step that has given one. Each is made once, so two reads give the same function. */
  readonly answers: RuleAnswer[];
  /** What a layer reads for the name without resolving it again. */
  kept: Kept | undefined;
}

/** A function that a layer gives without resolving its name again, for as long as the target stays as it was. */
export interface Kept {
  readonly value: unknown;
  /** Whether the target has the name. If not, it must go on lacking it. */
  readonly isWrapper: boolean;
  /** The name of an affix's base. */
  readonly base: string | undefined;
  /** The method that the target must still have under the wrapper's name, or under the base. */
  readonly member: unknown;
  /** The one step of the route, where its guard has to be asked. */
  readonly guarded: Step | undefined;
}

/** One step on its route, which knows the way on from there. */
export interface Link {
  readonly route: Route;
  readonly step: Step;
  /** What would answer if this step and those before it did not. */
  below(self?: unknown): Answer;
  /** The function that `next` calls. Throws `NoMethodError` where there is none. */
  next(self: unknown): Method;
  /** That function, where it is the same at every call. */
  fixedNext(): Method | undefined;
}

/** A value, or a pair of accessors. */
export interface Property {
  readonly value?: unknown;
  readonly get?: (this: unknown) => unknown;
  readonly set?: (this: unknown, value: unknown) => void;
}

interface Tagged<Tag, Holder, Through> extends Property {
  readonly tag: Tag;
  /** The object that has the member. */
  readonly holder: Holder;
  /** The step that gave the answer. */
  readonly link: Through;
}

/** An answer that a rule built: a wrapper around a member, or a ghost, which has no member to show. */
export type RuleAnswer = Tagged<'wrapper', object, Link> | Tagged<'ghost', undefined, Link>;

/** What a name means. A member is a real property, and a foreign answer is a ghost of a chain or another release. */
export type Answer =
  | RuleAnswer
  | Tagged<'member', object, undefined>
  | Tagged<'foreign' | 'hidden' | 'none', undefined, undefined>;
