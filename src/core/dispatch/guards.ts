import { check } from '../support/check.js';
import { shared } from '../support/shared.js';
import type { RawRule, Step } from './model.js';

interface Decision {
  readonly target: object;
  readonly rule: RawRule;
  readonly name: string;
  readonly outer: Decision | undefined;
}

// Linked, not an array, since the guarded method may be `Array.prototype.push` itself.
const deciding = shared<{ innermost?: Decision }>('guards.2', {});

/** Whether a step's guard lets it take the name now. A guard that looks that name up sees no match. */
export function passesGuard({ rule, match }: Step, target: object): boolean {
  if (!rule.when) return true;
  const outer = deciding.innermost;
  for (let other = outer; other; other = other.outer) {
    if (other.target === target && other.rule === rule && other.name === match.name) return false;
  }
  deciding.innermost = { target, rule, name: match.name, outer };
  try {
    const verdict = rule.when(match, target) as { then?: unknown } | undefined;
    // A promise is truthy, so an `async` guard would let every name through.
    check(!verdict?.then, 'when', 'synchronous', verdict);
    return !!verdict;
  } finally {
    deciding.innermost = outer;
  }
}
