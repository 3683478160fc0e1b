// Patches of release 0.1 and of this one share an object's host, whichever made it, so that they stack and come
// off in any order. The guest's rules are translated: each runs on a route of its own form, one step long.
import { answerOn } from '../dispatch/answer-on.js';
import { chainOf } from '../dispatch/chain.js';
import { patternOf } from '../dispatch/errors.js';
import { fromOld, type OldAnswer, oldOrigins } from '../dispatch/first-release.js';
import { type Kind, KINDS } from '../dispatch/kinds.js';
import { LookUp } from '../dispatch/look-up.js';
import type { CompiledPattern, Property, RawRule, Reading, RuleAnswer, Site } from '../dispatch/model.js';
import { answerAt, routeOf } from '../dispatch/resolve.js';
import { isSendable } from '../dispatch/sendable.js';
import { shared } from '../support/shared.js';
import type { Entry } from './registry.js';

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

interface OldRule extends CompiledPattern, Pick<RawRule, 'when' | 'suggest'> {
  readonly kind: Kind['name'];
  /** Set on the rules that add no name. */
  readonly layer?: unknown;
  readonly applies?: (site: OldSite, match: Reading) => boolean;
  readonly define: (route: OldRoute, index: number) => Property;
}

interface OldAttachment {
  readonly caller: string;
  readonly rules: readonly OldRule[];
}

interface OldHost extends Entry {
  add(attachment: OldAttachment): void;
  remove(attachment: OldAttachment): void;
}

const NO_OLD_RULES = { rules: () => [] };
const oldGuards = shared('guards', { active: [], runs: 0 });

/** Tells its hooks that a guard had a say in an answer, so that they do not keep it. */
export function warnFirstRelease(): void {
  oldGuards.runs++;
}

/** Tells it what a function that we placed on an object is, or it would take a ghost for a member. */
export function showToFirstRelease({ value, get, set, holder, link }: RuleAnswer): void {
  const rule = { kind: link.step.rule.kind.name, pattern: link.step.rule.pattern };
  const steps = [{ rule, match: link.step.match }];
  const route = { name: link.route.name, site: { chain: { rule } }, steps, after: () => undefined };
  oldOrigins.set((get ?? value) as object, { value, get, set, holder, route });
}

function fromOldRule(rule: OldRule): RawRule {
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

function hasBase({ target }: OldSite, { name }: Reading): boolean {
  const outer = baseLookUp;
  const lookUp = (baseLookUp ??= new LookUp());
  try {
    return lookUp.tryAffix() && isSendable(name, answerOn(target, name, lookUp));
  } finally {
    baseLookUp = outer;
  }
}

function toOldRule(rule: RawRule): OldRule {
  const { kind, names, match, suggest, when } = rule;
  const define: OldRule['define'] = (route, index) => {
    const below = (): OldAnswer => route.after(index);
    const site: Site = {
      chain: chainOf([rule]),
      name: undefined,
      target: route.site.target,
      self: route.site.self,
      routes: new Map(),
      answer: (name, lookUp) => answerOn(site.target, name, lookUp),
      beneath: (_, lookUp) => fromOld(below(), lookUp),
      methodBeneath: (_, self) =>
        below() === route.member ? route.site.bottom(route, self) : below()?.value,
    };
    const step = { rule, match: route.steps[index].match, position: 0 };
    return answerAt(routeOf(site, route.name, [step], site.beneath(route.name, new LookUp())), 0);
  };
  const [layer, applies] = [kind.effect !== 'adds', kind.hasBase ? hasBase : undefined];
  return { kind: kind.name, pattern: patternOf(rule), names, match, suggest, when, layer, applies, define };
}

/** The registry's entry for one of our hosts, which takes the rules of that release too. */
export function entryFor(host: NonNullable<Entry['host2']> & Pick<Entry, 'site' | 'refresh'>): OldHost {
  const detachers = new WeakMap<OldAttachment, () => void>();
  return {
    host2: host,
    get site() {
      return host.site && { target: host.site.target, hooked: host.site.hooked, chain: NO_OLD_RULES };
    },
    refresh: () => host.refresh(),
    add(attachment) {
      detachers.set(attachment, host.attach(attachment.caller, attachment.rules.map(fromOldRule)));
    },
    remove: (attachment) => detachers.get(attachment)?.(),
  };
}

/** Attaches our rules to a host that it made, and returns the function that takes them off. */
export function attachToOld(entry: Entry, caller: string, rules: readonly RawRule[]): () => void {
  const host = entry as OldHost;
  const attachment = { caller, rules: rules.map(toOldRule) };
  host.add(attachment);
  return () => host.remove(attachment);
}
