// The one place that decides which rule takes a name. `dynamic`, `mixin`, `patch` and `refine` all ask here.
import { isMethod } from '../support/reflect.js';
import { isFound, isReal } from './answer.js';
import { passesGuard } from './guards.js';
import type { LookUp } from './look-up.js';
import type { Answer, Site, Step } from './model.js';

/** Who answers: the step at an index, what is beneath the site, or nobody, since the name is hidden. */
export type Choice =
  { readonly tag: 'step'; readonly index: number } | { readonly tag: 'beneath' | 'hidden' };

/** Chooses among the steps from `start` on. */
export function choose(
  site: Site,
  steps: readonly Step[],
  start: number,
  beneath: Answer,
  lookUp: LookUp,
): Choice {
  // A wrapper counts only once a method turns up beneath it.
  let wrapper: number | undefined;
  for (let index = start; index < steps.length; index++) {
    const { rule, match } = steps[index];
    if (rule.kind.effect === 'wraps') {
      wrapper ??= index;
      continue;
    }
    const memberWins = isReal(beneath) && !isHidden(site, steps, index, lookUp);
    if (memberWins || !accepts(site, steps[index], lookUp)) continue;
    if (rule.kind.effect === 'hides') return { tag: 'hidden' };
    // With nothing beneath there is nobody to yield to, and asking would slow each read of a finder.
    const isLastResort = index === steps.length - 1 && !isFound(beneath);
    if (!isLastResort && rule.yields?.(match.name)) {
      if (isFound(beneath) || choose(site, steps, index + 1, beneath, lookUp).tag !== 'beneath') continue;
    }
    return { tag: 'step', index: rule.kind.givesMethod ? (wrapper ?? index) : index };
  }
  return wrapper !== undefined && isMethod(beneath.value)
    ? { tag: 'step', index: wrapper }
    : { tag: 'beneath' };
}

/** Whether one of the steps from `start` on hides what is beneath the site. */
export function isHidden(site: Site, steps: readonly Step[], start: number, lookUp: LookUp): boolean {
  for (let index = start; index < steps.length; index++) {
    if (steps[index].rule.kind.effect === 'hides' && accepts(site, steps[index], lookUp)) return true;
  }
  return false;
}

function accepts(site: Site, step: Step, lookUp: LookUp): boolean {
  const { rule, match } = step;
  if (rule.applies && !rule.applies(site, match, lookUp)) return false;
  if (rule.when) lookUp.isGuarded = true;
  return passesGuard(step, site);
}
