// Rules that only one task can see. With a patch for each task, every call would pass through all tasks' rules.
// So tasks whose rules match the same names share one patch, whose rules relay to those of the task that is running.
import { KINDS } from './dispatch/kinds.js';
import type { Link, Property, RawRule, RuleAnswer } from './dispatch/model.js';
import { targetOf } from './dispatch/provenance.js';
import { attach } from './in-place/attach.js';
import { sitesOf } from './in-place/registry.js';
import { around } from './rules/around.js';
import { isPlainObject, type Method, tagOf } from './support/reflect.js';
import type { Rule } from './types/rules.js';

/** One task. They are linked, and not in an array or a `Map`, whose methods may be the very ones that are refined. */
export interface Scope {
  /** The task that started it. */
  readonly outer: Scope | undefined;
  /** `null` once it has had one and given it up. */
  part?: Part | null;
}

/** A task's part in a shared patch. */
interface Part {
  readonly patch: SharedPatch;
  readonly rules: readonly RawRule[];
  /** What its rules have built in place of the relays. */
  readonly wrappers: WeakMap<Link, Method>;
  readonly ghosts: WeakMap<Link, RuleAnswer>;
}

interface SharedPatch {
  relays: readonly Relay[];
  tasks: number;
  detach: () => void;
}

/** A rule that matches as the tasks' rules do, and leaves the guard and the handler to them. */
interface Relay extends RawRule {
  readonly patch: SharedPatch;
}

/** Like `patch`, but the rules hold only where `current()` is `scope` or inside it. Returns what takes them off. */
export function patchWhile(
  label: string,
  object: unknown,
  given: readonly Rule<never>[],
  scope: Scope,
  current: () => Scope | undefined,
): () => void {
  const rules = [...given] as unknown as RawRule[];
  // A task that resumes may have started others meanwhile, and must not come to share a patch with them.
  let patch = scope.part === null ? undefined : patchToShare(object, rules, scope);
  if (patch) {
    // Arranges the object afresh, so that a method that was assigned since is wrapped too.
    attach(label, object, [])();
  } else {
    patch = sharedPatch(label, object, rules, current);
  }
  patch.tasks++;
  scope.part = { patch, rules, wrappers: new WeakMap(), ghosts: new WeakMap() };
  return () => {
    const { part } = scope;
    scope.part = null;
    if (part && --part.patch.tasks === 0) part.patch.detach();
  };
}

function partIn(patch: SharedPatch, innermost: Scope | undefined): Part | undefined {
  for (let scope = innermost; scope; scope = scope.outer) if (scope.part?.patch === patch) return scope.part;
  return undefined;
}

// New rules go above all that their task can see. Of the patches up there it takes the oldest, which leaves the
// newer ones for the tasks that it starts.
function patchToShare(object: unknown, rules: readonly RawRule[], scope: Scope): SharedPatch | undefined {
  const target = targetOf(object);
  const site = sitesOf(Object(target) as object).find((each) => each.self === target);
  let found: SharedPatch | undefined;
  for (const { patch } of (site?.chain.list.rules() ?? []) as Partial<Relay>[]) {
    if (!patch || partIn(patch, scope.outer)) break;
    const { relays } = patch;
    if (relays.length === rules.length && rules.every((rule, at) => canRelay(relays[at], rule)))
      found = patch;
  }
  return found;
}

// These are a task's own, or are made from the other fields.
const NOT_COMPARED = [
  'when',
  'applies',
  'list',
  'build',
  'match',
  'suggest',
  'isExempt',
  'read',
  'patch',
  'isSeen',
];

function canRelay(relay: Relay, rule: RawRule): boolean {
  if (relay.kind !== rule.kind) return false;
  // It has no pattern to differ by.
  if (rule.kind === KINDS.forward) return true;
  // The fields of another release's rule do not tell all about its names.
  if (relay.match !== rule.match && rule.kind !== KINDS[rule.kind.name]) return false;
  const fields = Object.keys({ ...relay, ...rule }) as (keyof RawRule)[];
  return fields.every((field) => NOT_COMPARED.includes(field) || isSameData(relay[field], rule[field]));
}

function isSameData(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (tagOf(one) !== tagOf(other)) return false;
  if (one instanceof RegExp) return String(one) === String(other);
  if (one instanceof Map) return isSameData([...one], [...(other as typeof one)]);
  if (isPlainObject(one)) return isSameData(Object.entries(one), Object.entries(other as object));
  if (!Array.isArray(one) || !Array.isArray(other)) return false;
  return one.length === other.length && one.every((item, at) => isSameData(item, other[at]));
}

function sharedPatch(
  label: string,
  object: unknown,
  rules: readonly RawRule[],
  current: () => Scope | undefined,
): SharedPatch {
  const patch: SharedPatch = { relays: [], tasks: 0, detach: () => {} };
  const running = (): Part | undefined => partIn(patch, current());
  patch.relays = rules.map((rule, at) => relayFor(rule, at, patch, running));
  patch.detach = attach(label, object, patch.relays);
  return patch;
}

function relayFor(model: RawRule, at: number, patch: SharedPatch, running: () => Part | undefined): Relay {
  const relay = model.kind.effect === 'wraps' ? relayWrapper : relayGhost;
  return {
    ...model,
    patch,
    isSeen: () => running() !== undefined,
    when(match, target) {
      const rule = running()?.rules[at];
      return rule && (!rule.when || rule.when(match, target));
    },
    applies(site, match, lookUp) {
      lookUp.isGuarded = true;
      const rule = running()?.rules[at];
      return !!rule && (rule.applies?.(site, match, lookUp) ?? true);
    },
    list: (self) => running()?.rules[at].list?.(self) ?? [],
    build: (link) => relay(link, at, running),
  };
}

// A ghost is looked up at each read, and keeps its task's handler wherever it is called. So the route's place for
// its answer, which is filled as soon as this returns, becomes a place for each task.
function relayGhost(link: Link, at: number, running: () => Part | undefined): Property {
  const { answers, steps } = link.route;
  const index = steps.indexOf(link.step);
  if (!Object.hasOwn(answers, index)) {
    Object.defineProperty(answers, index, {
      get: () => running()?.ghosts.get(link),
      set: (answer: RuleAnswer) => running()?.ghosts.set(link, answer),
    });
  }
  return running()!.rules[at].build(link);
}

const DECLINING = /* @__PURE__ */ around(/./, () => {}, { when: () => false }) as unknown as RawRule;

// A wrapper is placed on the object, so all tasks call one function. That is an `around` whose guard always
// declines, and whose `next` is the running task's wrapper.
function relayWrapper(link: Link, at: number, running: () => Part | undefined): Property {
  // Finding the wrapper uses built-ins, and so comes back here if one of those is what is refined.
  let isFinding = false;
  function wrapperOf({ rules, wrappers }: Part): Method {
    isFinding = true;
    try {
      if (!wrappers.has(link)) wrappers.set(link, rules[at].build(link).value as Method);
      return wrappers.get(link)!;
    } finally {
      isFinding = false;
    }
  }
  return DECLINING.build({
    route: link.route,
    step: { ...link.step, rule: DECLINING },
    below: (self) => link.below(self),
    fixedNext: () => undefined,
    next(self) {
      const part = isFinding ? undefined : running();
      return part ? wrapperOf(part) : link.next(self);
    },
  });
}
