// What finders, wrappers and mocks can ask of the core beyond its public API. They see rules as users do, and
// nothing of routes. Only the owner of a layer sees its traps.
import { isSendable } from './dispatch/answer.js';
import { asRead } from './dispatch/as-read.js';
import { KINDS } from './dispatch/kinds.js';
import type { Link, Owner, RawRule, Traits } from './dispatch/model.js';
import { layerOf } from './dispatch/provenance.js';
import { chainAt, checkRules as checkRawRules, ownerIn } from './dispatch/rule-list.js';
import { addLayer } from './proxy/add-layer.js';
import { needsTarget } from './proxy/receiver.js';
import { compile, matchOf } from './rules/patterns.js';
import type { Method } from './support/reflect.js';
import type { DynamicOptions, Pattern, Rule } from './types/rules.js';

export { isUnderDeep, type Place, placeOf } from './dispatch/place.js';
export { showThrough } from './dispatch/show-through.js';
export type { Owner } from './dispatch/model.js';
export { patchWhile, type Scope } from './scopes.js';
export type { Key, Layer } from './proxy/layer.js';
export { MaskingTraps } from './proxy/masking-traps.js';
export { standInFor } from './proxy/stand-in.js';
export type { Characters, Digit } from './types/characters.js';
export type { RuleArray } from './types/dynamic.js';
export type { Hint } from './types/hints.js';
export type { Signatures } from './types/overloads.js';
export type { HasMoreThan } from './types/unions.js';

/** A rule for objects of any type. */
export type AnyRule = Rule<never>;

// A `Rule` is a `RawRule` at run time. Its type only records what the compiler inferred.
const raw = (rule: AnyRule): RawRule => rule as unknown as RawRule;
const opaque = (rule: RawRule): AnyRule => rule as unknown as AnyRule;

/** Refuses anything but an array of rules. */
export function checkRules(caller: string, rules: unknown): asserts rules is readonly AnyRule[] {
  checkRawRules(caller, rules);
}

/** A copy of a rule that knows more about its names than its pattern can say. */
export function withTraits<Given extends AnyRule>(rule: Given, traits: Traits): Given {
  return opaque({ ...raw(rule), ...traits }) as Given;
}

/** A copy of a rule that matches only the allowed names. `isAllowed` must depend on the name alone. */
export function narrowed(rule: AnyRule, isAllowed: (name: string) => boolean): AnyRule {
  const { match } = raw(rule);
  return opaque({ ...raw(rule), match: (name) => (isAllowed(name) ? match(name) : []) });
}

/** One name of an owned layer, for which a function is wanted. */
export interface OwnedName<State extends Owner> {
  readonly name: string;
  /** The owner that the rule was given with. */
  readonly owner: State;
  /** The target's own answer to the name, if it has one. */
  readonly real:
    { readonly value: unknown; readonly holder: unknown; readonly isSendable: boolean } | undefined;
  /** Calls what is beneath the rule. */
  readonly proceed: Method;
}

function ownedNameOf<State extends Owner>(link: Link): OwnedName<State> {
  const { name, site, beneath } = link.route;
  const { tag, value, holder } = beneath;
  return {
    name,
    owner: chainAt(link).owner as State,
    real: tag === 'none' ? undefined : { value, holder, isSendable: isSendable(name, beneath) },
    proceed(...args) {
      const self = this ?? site.self;
      return Reflect.apply(link.next(self), self, args);
    },
  };
}

/** A rule for `ownedLayer`. Like `rule`, it adds the matching names, but `make` gives each function itself. */
export function addEach<State extends Owner>(
  pattern: Pattern,
  make: (owned: OwnedName<State>) => Method,
): AnyRule {
  return opaque({
    ...compile('rule', pattern),
    kind: KINDS.rule,
    build: (link) => ({ value: make(ownedNameOf(link)) }),
  });
}

/** A rule for `ownedLayer`. `make` gives a replacement for each method beneath it, reserved names too. */
export function replaceEach<State extends Owner>(make: (owned: OwnedName<State>) => unknown): AnyRule {
  return opaque({
    kind: KINDS.around,
    asRead,
    pattern: /./,
    match: (name) => [matchOf(name)],
    build: (link) => ({ value: make(ownedNameOf(link)) }),
  });
}

/** Like `dynamic`, but the layer carries state, so that many can share their rules. Nothing is checked. */
export function ownedLayer(
  target: object,
  rules: readonly AnyRule[],
  options: DynamicOptions,
  owner: Owner,
): object {
  return addLayer(target, rules as unknown as RawRule[], options, owner);
}

/** The state of an owned layer, or of the newest one beneath a layer. */
export function ownerOf<State extends Owner>(value: unknown): State | undefined {
  return ownerIn(layerOf(value)?.chain) as State | undefined;
}

/** Whether an object keeps state that its keys do not show: `#private` fields, or a built-in's slots. */
export function hasPrivateState(object: object): boolean {
  return needsTarget(object);
}
