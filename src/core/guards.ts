import type { Site, Step } from './internals.js';
import { shared } from './shared.js';

/** The guards now deciding, and a count of all runs: an answer that left it unchanged is safe to keep. */
export const guards = shared('guards', { active: [] as [Site, Step][], runs: 0 });

/** Whether a rule whose pattern matched takes the name at this moment. */
export function accepts(site: Site, step: Step): boolean {
  const { rule, match } = step;
  if (rule.applies && !rule.applies(site, match)) return false;
  if (!rule.when) return true;

  guards.runs++;
  for (const [{ target }, other] of guards.active) {
    if (target === site.target && other.rule === rule && other.match.name === match.name) return false;
  }
  guards.active.push([site, step]);
  try {
    return !!rule.when(match, site.target);
  } finally {
    guards.active.pop();
  }
}
