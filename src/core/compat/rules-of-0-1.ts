// Translates rules to and from release 0.1. Each runs on a route of its own form, one step long.
import { isSendable, read } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { patternOf } from '../dispatch/errors.js';
import { type Kind, KINDS } from '../dispatch/kinds.js';
import { LookUp } from '../dispatch/look-up.js';
import type { CompiledPattern, Property, RawRule, Reading, Site } from '../dispatch/model.js';
import { answerAt, routeOf } from '../dispatch/resolve.js';
import { chainOf } from '../dispatch/rule-list.js';
import { fromOld, type OldAnswer } from './answers.js';

interface OldSite {
  readonly self: object;
  readonly target: object;
  readonly chain: object;
  bottom(route: OldRoute, self: unknown): unknown;
}

interface OldRoute {
  readonly site: OldSite;
  readonly name: string;
  readonly steps: readonly { readonly rule: OldRule; readonly match: Reading }[];
  readonly member: OldAnswer;
  after(index: number): OldAnswer;
}

/** A rule of that release. */
export interface OldRule extends CompiledPattern, Pick<RawRule, 'when' | 'suggest'> {
  readonly kind: Kind['name'];
  /** Set on the rules that add no name. */
  readonly layer?: unknown;
  readonly applies?: (site: OldSite, match: Reading) => boolean;
  readonly define: (route: OldRoute, index: number) => Property;
}

/** A chain of that release with no rules. */
export const NO_OLD_RULES = { rules: () => [] };

/** One of its rules as one of ours. */
export function fromOldRule(rule: OldRule): RawRule {
  const { pattern, names, match, suggest, when } = rule;
  const build: RawRule['build'] = (link) => {
    const { self, target } = link.route.site;
    const route: OldRoute = {
      site: { self, target, chain: NO_OLD_RULES, bottom: (_, receiver) => link.next(receiver) },
      name: link.route.name,
      steps: [{ rule, match: link.step.match }],
      get member() {
        return link.below();
      },
      after: () => link.below(),
    };
    return rule.define(route, 0);
  };
  return { kind: KINDS[rule.kind], pattern, names, match, suggest, when, build };
}

// The question comes back here through its hook, which cannot carry a look-up along.
let baseLookUp: LookUp | undefined;

function hasOldBase({ target }: OldSite, { name }: Reading): boolean {
  const outer = baseLookUp;
  const lookUp = (baseLookUp ??= new LookUp());
  try {
    return lookUp.tryAffix() && isSendable(name, answerOn(target, name, lookUp));
  } finally {
    baseLookUp = outer;
  }
}

/** One of our rules as one of its own. */
export function toOldRule(rule: RawRule): OldRule {
  const { kind, names, match, suggest, when } = rule;
  const define: OldRule['define'] = (route, index) => {
    const below = (): OldAnswer => route.after(index);
    const site: Site = {
      chain: chainOf([rule]),
      name: undefined,
      target: route.site.target,
      self: route.site.self,
      steps: () => [],
      routesOver: () => new Map(),
      read: (_, receiver) => read(below() ?? {}, receiver),
      answer: (name, lookUp) => answerOn(site.target, name, lookUp),
      beneath: (_, lookUp) => fromOld(below(), lookUp),
      methodBeneath: (_, self) =>
        below() === route.member ? route.site.bottom(route, self) : below()?.value,
    };
    const step = { rule, match: route.steps[index].match, position: 0 };
    return answerAt(routeOf(site, route.name, [step], site.beneath(route.name, new LookUp())), 0);
  };
  const [layer, applies] = [kind.effect !== 'adds', kind.hasBase ? hasOldBase : undefined];
  return { kind: kind.name, pattern: patternOf(rule), names, match, suggest, when, layer, applies, define };
}
