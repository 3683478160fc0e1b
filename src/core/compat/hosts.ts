// The patches of every release share an object's host, whichever made it, so that they stack and come off in any
// order. The registry's entries therefore keep the shape of 0.1, to which each later release adds a key.
import { hasBase } from '../dispatch/base.js';
import type { RawRule, RuleAnswer, Site } from '../dispatch/model.js';
import type { Entry, RegisteredHost } from '../in-place/registry.js';
import { shared } from '../support/shared.js';
import { oldOrigins } from './answers.js';
import { fromOldRule, NO_OLD_RULES, type OldRule, toOldRule } from './rules-of-0-1.js';

interface OldAttachment {
  readonly caller: string;
  readonly rules: readonly OldRule[];
}

interface OldEntry extends Entry {
  add(attachment: OldAttachment): void;
  remove(attachment: OldAttachment): void;
  /** For 0.2, whose rules are ours but for the fields that have been added since. */
  readonly host2?: {
    readonly site: Site | undefined;
    attach(caller: string, rules: readonly RawRule[]): () => void;
  };
}

const oldGuards = /* @__PURE__ */ shared('guards', { active: [], runs: 0 });

/** Tells the hooks of 0.1 that a guard had a say in an answer, so that they do not keep it. */
export function warnOldHooks(): void {
  oldGuards.runs++;
}

/** Tells 0.1 what a function that we placed on an object is, or it would take a ghost for a member. */
export function showToOldHosts({ value, get, set, holder, link }: RuleAnswer): void {
  const rule = { kind: link.step.rule.kind.name, pattern: link.step.rule.pattern };
  const steps = [{ rule, match: link.step.match }];
  const route = { name: link.route.name, site: { chain: { rule } }, steps, after: () => undefined };
  oldOrigins.set((get ?? value) as object, { value, get, set, holder, route });
}

// Their affixes left it to dispatch to look for the base.
function withBase(rule: RawRule): RawRule {
  return rule.kind.hasBase ? { ...rule, applies: hasBase } : rule;
}

/** The registry's entry for one of our hosts, which takes the rules of earlier releases too. */
export function entryFor(host: RegisteredHost): OldEntry {
  const detachers = new WeakMap<OldAttachment, () => void>();
  return {
    host3: host,
    get site() {
      return host.site && { target: host.site.target, hooked: host.site.hooked, chain: NO_OLD_RULES };
    },
    refresh: () => host.refresh(),
    host2: {
      get site() {
        return host.site;
      },
      attach: (caller, rules) => host.attach(caller, rules.map(withBase)),
    },
    add(attachment) {
      detachers.set(
        attachment,
        host.attach(attachment.caller, attachment.rules.map(fromOldRule).map(withBase)),
      );
    },
    remove: (attachment) => detachers.get(attachment)?.(),
  };
}

/** Attaches our rules to a host that an earlier release made, and returns the function that takes them off. */
export function attachToOld(entry: Entry, caller: string, rules: readonly RawRule[]): () => void {
  if (rules.some(({ kind }) => kind.name === 'forward')) {
    throw new TypeError(
      `${caller}: an earlier release has patched this object, and knows no forward; use dynamic()`,
    );
  }
  const host = entry as OldEntry;
  if (host.host2) return host.host2.attach(caller, rules);
  const attachment = { caller, rules: rules.map(toOldRule) };
  host.add(attachment);
  return () => host.remove(attachment);
}
