// The shapes that the core's modules pass to each other. The types that users see are in types.ts.
import type { Chain } from './chain.js';
import type { Layer } from './proxy/layer.js';
import type { Route } from './resolver.js';
import type { Call, Match, Pattern, RuleKind } from './types/rules.js';

/** Any function, as the core calls it. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A handler, without the types that were inferred for it. */
export type RawHandler = (call: Call<unknown>, ...args: unknown[]) => unknown;

/** A compiled pattern. */
export interface Matcher {
  readonly pattern: Pattern;
  /** Every name it matches, where they can be listed. */
  readonly names?: readonly string[];
  /** Each way to read a name. It depends on the name alone, so that it can be cached. */
  readonly match: (name: string) => readonly Match[];
}

/** A rule at run time. */
export interface RawRule extends Matcher {
  readonly kind: RuleKind | 'hide';
  when?: (match: Match, target: object) => unknown;
  /** A condition of the rule's own that depends on the object's other members. */
  readonly applies?: (site: Site, match: Match) => boolean;
  /** Makes the method or the accessors that stand for one step of a route. */
  readonly define: (route: Route, index: number) => Property;
  /** Names it may answer that are worth offering in place of a wrong one. */
  readonly suggest?: (wrong: string, members: readonly string[]) => readonly string[];
  /** The traps it needs where the basic ones will not do. Only its users pay for that code. */
  readonly layer?: typeof Layer;
}

/** A rule whose pattern matched a name. */
export interface Step {
  readonly rule: RawRule;
  readonly match: Match;
}

/** A value, or a pair of accessors. */
export interface Property {
  readonly value?: unknown;
  readonly get?: (this: unknown) => unknown;
  readonly set?: (this: unknown, value: unknown) => void;
}

/** What answers to a name. */
export interface Member extends Property {
  /** The object that holds the real member, wrapped or not. A ghost has none. */
  readonly holder?: object;
  /** Where a rule answers: its route, and its place on it. */
  readonly route?: Route;
  readonly index?: number;
}

/** The name of the rules that `chain` has and `beneath` has not. */
export interface Label {
  /** The `name` of a layer, which errors use as the object's. */
  readonly name?: string;
  /** What put the rules in place, where they are not a layer. */
  readonly caller?: string;
  readonly beneath: Chain;
  readonly chain: Chain;
  readonly older: Label | undefined;
}

/** A place where rules are attached: all that the resolver knows of `dynamic`, `mixin` and `patch`. */
export interface Site {
  readonly chain: Chain;
  readonly label: Label | undefined;
  /** The unwrapped object, which guards receive. */
  readonly target: object;
  /** `self` for a ghost that is called with no `this`. */
  readonly self: object;
  readonly routes: Map<string, Route>;
  /** What the name would be without these rules. */
  member(name: string): Member | undefined;
  /** The function that `next` reaches once a route's rules have run out. */
  bottom(route: Route, self: unknown): unknown;
}
