import { check } from '../support/check.js';
import { shared } from '../support/shared.js';
import type { RawRule, Reading, Site, Step } from './model.js';
import type { Match } from '../types/rules.js';

interface Decision {
  readonly target: object;
  readonly rule: RawRule;
  readonly name: string;
  readonly outer: Decision | undefined;
}

// Linked, not an array, since the guarded method may be `Array.prototype.push` itself.
const deciding = /* @__PURE__ */ shared<{ innermost?: Decision }>('guards.2', {});

/** The path of a name at a site. It is frozen, because every call of that name shares it. */
export function pathOf({ path }: Site, name: string): readonly string[] {
  return Object.freeze(path ? [...path, name] : [name]);
}

// Outside `deep` the path says nothing new, so it is the same at every site, and no key that a test would compare.
function matchAt(site: Site, step: Step): Match {
  const withPath = (reading: Reading): Match =>
    Object.freeze(
      Object.defineProperty({ ...reading }, 'path', {
        value: pathOf(site, reading.name),
        enumerable: !!site.path,
      }),
    ) as Match;
  return site.path ? withPath(step.match) : (step.forGuard ??= withPath(step.match));
}

/** Whether a step's guard lets it take the name now. A guard that looks that name up sees no match. */
export function passesGuard(step: Step, site: Site): boolean {
  const { rule, match } = step;
  if (!rule.when) return true;
  const { target } = site;
  const outer = deciding.innermost;
  for (let other = outer; other; other = other.outer) {
    if (other.target === target && other.rule === rule && other.name === match.name) return false;
  }
  deciding.innermost = { target, rule, name: match.name, outer };
  try {
    const verdict = rule.when(matchAt(site, step), target) as { then?: unknown } | undefined;
    // A promise is truthy, so an `async` guard would let every name through.
    check(!verdict?.then, 'when', 'synchronous', verdict);
    return !!verdict;
  } finally {
    deciding.innermost = outer;
  }
}
