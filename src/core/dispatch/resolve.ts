// From a name at a site to its answer: match it, choose a step, and have that step's rule build the answer.
import { remember } from '../support/name-cache.js';
import type { Method } from '../support/reflect.js';
import { answerOf, HIDDEN, isFound, isReal } from './answer.js';
import { choose, isHidden } from './choose.js';
import { noMethod } from './errors.js';
import { LookUp } from './look-up.js';
import type { Answer, Link, Route, RuleAnswer, Site, Step } from './model.js';

/** What a name means at a site now. */
export function resolve(site: Site, name: string, lookUp: LookUp): Answer {
  let route = site.routes.get(name);
  const steps = route?.steps ?? site.chain.list.steps(name);
  const beneath = site.beneath(name, lookUp);
  const choice = choose(site, steps, 0, beneath, lookUp);
  if (choice.tag !== 'step') return choice.tag === 'hidden' ? HIDDEN : beneath;

  if (!route || route.beneath.value !== beneath.value || route.beneath.holder !== beneath.holder) {
    route = remember(site.routes, name, routeOf(site, name, steps, beneath));
  }
  return answerAt(route, choice.index);
}

/** Whether `resolve` would find something. It builds nothing, so `in` makes no spy on a mock. */
export function exists(site: Site, name: string, lookUp: LookUp): boolean {
  const beneath = site.beneath(name, lookUp);
  const { tag } = choose(site, site.chain.list.steps(name), 0, beneath, lookUp);
  return tag === 'beneath' ? isFound(beneath) : tag === 'step';
}

/** A route on which nothing is built yet. */
export function routeOf(site: Site, name: string, steps: readonly Step[], beneath: Answer): Route {
  // An empty array would grow to sixteen places at its first answer.
  return { site, name, steps, beneath, answers: new Array<RuleAnswer>(steps.length), kept: undefined };
}

/** The answer that one step of a route gives. */
export function answerAt(route: Route, index: number): RuleAnswer {
  return (route.answers[index] ??= build(new RouteLink(route, index)));
}

/** Whether the member beneath a route shows through its steps. */
export function showsMember({ site, steps, beneath }: Route): boolean {
  return isReal(beneath) && !isHidden(site, steps, 0, new LookUp());
}

function build(link: Link): RuleAnswer {
  const property = link.step.rule.build(link);
  return showsMember(link.route)
    ? answerOf('wrapper', property, link.route.beneath.holder, link)
    : answerOf('ghost', property, undefined, link);
}

class RouteLink implements Link {
  readonly step: Step;
  readonly #index: number;
  #below: Answer | undefined;

  constructor(
    readonly route: Route,
    index: number,
  ) {
    this.step = route.steps[index];
    this.#index = index;
  }

  below(): Answer {
    return this.#below ?? this.#chooseBelow();
  }

  next(self: unknown): Method {
    const { route } = this;
    const { site } = route;
    const below = this.below();
    const method = below === route.beneath ? site.methodBeneath(route, self) : below.value;
    if (typeof method !== 'function') throw noMethod(site.self, route.name, [site], ' for next()');
    return method as Method;
  }

  fixedNext(): Method | undefined {
    const { site, beneath } = this.route;
    const below = this.below();
    // What is inherited may be replaced at any time.
    const isFixed = below === this.#below && (below !== beneath || beneath.holder === site.target);
    return isFixed && typeof below.value === 'function' ? this.next(site.self) : undefined;
  }

  #chooseBelow(): Answer {
    const { route } = this;
    const lookUp = new LookUp();
    const choice = choose(route.site, route.steps, this.#index + 1, route.beneath, lookUp);
    let below = choice.tag === 'hidden' ? HIDDEN : route.beneath;
    if (choice.tag === 'step') below = answerAt(route, choice.index);
    if (!lookUp.isGuarded && lookUp.affixes === 0) this.#below = below;
    return below;
  }
}
