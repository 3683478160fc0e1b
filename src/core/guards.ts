import { check } from './support/check.js';
import type { RawRule, Site, Step } from './internals.js';
import { shared } from './support/shared.js';

/** The guards now deciding, and a count of all runs: an answer that left it unchanged is safe to keep. */
export const guards = shared('guards', { active: [] as [object, RawRule, string][], runs: 0 });

/** Whether a rule whose pattern matched takes the name at this moment. */
export function accepts(site: Site, { rule, match }: Step): boolean {
  if (rule.applies && !rule.applies(site, match)) return false;
  if (!rule.when) return true;

  guards.runs++;
  for (const [target, other, name] of guards.active) {
    if (target === site.target && other === rule && name === match.name) return false;
  }
  guards.active.push([site.target, rule, match.name]);
  try {
    const verdict = rule.when(match, site.target) as { then?: unknown } | undefined;
    // A promise is truthy, so an `async` guard would let every name through.
    check(!verdict?.then, 'when', 'synchronous', verdict);
    return !!verdict;
  } finally {
    guards.active.pop();
  }
}
