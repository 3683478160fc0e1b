// The one place that decides what a name means. `dynamic`, `mixin`, `patch` and `refine` all ask here.
import { accepts } from './guards.js';
import type { Member, Site, Step } from './internals.js';
import { isMethod } from './members.js';
import { remember } from './support/names.js';

/** The index of the first step from `start` that answers: `undefined` where none does, `null` where one hides. */
function choose(
  site: Site,
  steps: readonly Step[],
  member: Member | undefined,
  start: number,
): number | undefined | null {
  // A wrapper counts only once a method turns up beneath it. Its guard waits for the call.
  let wrapper: number | undefined;
  for (let index = start; index < steps.length; index++) {
    const { kind } = steps[index].rule;
    if (kind === 'around') wrapper ??= index;
    // A real member wins over a ghost, unless it is hidden.
    else if ((!member?.holder || isHidden(site, steps.slice(index))) && accepts(site, steps[index])) {
      return kind === 'hide' ? null : kind === 'attribute' ? index : (wrapper ?? index);
    }
  }
  return isMethod(member?.value) ? wrapper : undefined;
}

/** Whether one of these steps hides what lies beneath them. */
export function isHidden(site: Site, steps: readonly Step[]): boolean {
  return steps.some((step) => step.rule.kind === 'hide' && accepts(site, step));
}

/**
 * The way from a name, through its rules, to the member beneath them. It keeps the member it was made
 * for, so a spy that takes a method's place and calls the original cannot be led back to itself.
 */
export class Route {
  /** The ghost, where only a new real member could change the answer. */
  fixed: unknown;
  readonly #made: Member[] = [];

  constructor(
    readonly site: Site,
    readonly name: string,
    readonly steps: readonly Step[],
    readonly member: Member | undefined,
  ) {}

  /** What stands for one step. It is made once, so two reads give the same function. */
  at(index: number): Member {
    if (!this.#made[index]) {
      const holder = this.member?.holder && !isHidden(this.site, this.steps) ? this.member.holder : undefined;
      const { value, get, set } = this.steps[index].rule.define(this, index);
      this.#made[index] = { value, get, set, holder, route: this, index };
    }
    return this.#made[index];
  }

  /** What `next` reaches from one step: a rule, the route's member, or `null` where that is hidden. */
  after(index: number): Member | undefined | null {
    const next = choose(this.site, this.steps, this.member, index + 1);
    return next === null ? null : next === undefined ? this.member : this.at(next);
  }
}

/** What answers to a name now: a rule, the site's own member, `null` where it is hidden, or nothing. */
export function resolve(site: Site, name: string): Member | undefined | null {
  let route = site.routes.get(name);
  const steps = route?.steps ?? site.chain.steps(name);
  const member = site.member(name);
  const index = choose(site, steps, member, 0);
  if (index === null) return null;
  if (index === undefined) return member;

  if (!route || route.member?.value !== member?.value || route.member?.holder !== member?.holder) {
    route = remember(site.routes, name, new Route(site, name, steps, member));
    if (!member && steps.every(({ rule }) => !rule.when && !rule.applies))
      route.fixed = route.at(index).value;
  }
  return route.at(index);
}

/** Whether `resolve` would find something, without making it. */
export function exists(site: Site, name: string): boolean {
  const steps = site.chain.steps(name);
  const member = site.member(name);
  const index = choose(site, steps, member, 0);
  return index === undefined ? !!member : index !== null;
}
