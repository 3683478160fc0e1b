// From a name at a site to its answer: match it, choose a step, and have that step's rule build the answer.
import { remember } from '../support/name-cache.js';
import type { Method } from '../support/reflect.js';
import { answerOf, HIDDEN, isFound, isReal, read } from './answer.js';
import { type Choice, choose, isHidden } from './choose.js';
import { noMethod } from './errors.js';
import { LookUp } from './look-up.js';
import type { Answer, Link, Route, RuleAnswer, Site, Step } from './model.js';

/** What a name means at a site now. */
export function resolve(site: Site, name: string, lookUp: LookUp): Answer {
  const steps = site.steps(name);
  let beneath = site.beneath(name, lookUp);
  let choice = choose(site, steps, 0, beneath, lookUp);
  const asRead = steps.find(({ rule }) => rule.asRead)?.rule.asRead;
  // A ghost that has been chosen needs nothing of what is beneath.
  if (asRead && (choice.tag === 'beneath' || isReal(beneath))) {
    const described = beneath;
    beneath = asRead(site, name, described, lookUp);
    if (beneath !== described) choice = choose(site, steps, 0, beneath, lookUp);
  }
  if (choice.tag === 'hidden') return HIDDEN;
  if (choice.tag === 'beneath' && !(asRead && beneath.get)) return beneath;

  const routes = site.routesOver(beneath);
  const known = routes.get(name);
  const holds = known && known.steps.length === steps.length && isSame(known.beneath, beneath);
  return answerFor(holds ? known : remember(routes, name, routeOf(site, name, steps, beneath)), 0, choice);
}

function isSame(one: Answer, other: Answer): boolean {
  return one.value === other.value && one.get === other.get && one.holder === other.holder;
}

/** Whether `resolve` would find something that admits to it. It builds nothing, so `in` makes no spy on a mock. */
export function exists(site: Site, name: string, lookUp: LookUp): boolean {
  const beneath = site.beneath(name, lookUp);
  const { tag } = choose(site, site.steps(name), 0, beneath, lookUp);
  return tag === 'beneath' ? isFound(beneath) : tag === 'step';
}

function answerFor(route: Route, start: number, choice: Choice): Answer {
  if (choice.tag === 'hidden') return HIDDEN;
  const answer = choice.tag === 'step' ? answerAt(route, choice.index) : route.beneath;
  const wrapGetter = answer.get && route.steps.find(({ rule }) => rule.wrapGetter)?.rule.wrapGetter;
  return wrapGetter ? wrapGetter(route, start, answer) : answer;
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

/** The link of one step. */
export class RouteLink implements Link {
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

  below(self?: unknown): Answer {
    return this.#below ?? this.#chooseBelow(self);
  }

  next(self: unknown): Method {
    const { route } = this;
    const { site } = route;
    const below = this.below(self);
    const isMember = below === route.beneath && !(below.link && below.get);
    const method = isMember ? site.methodBeneath(route, self) : read(below, self);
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

  #chooseBelow(self: unknown): Answer {
    const { route } = this;
    const lookUp = new LookUp(self);
    const start = this.#index + 1;
    const below = answerFor(route, start, choose(route.site, route.steps, start, route.beneath, lookUp));
    if (!lookUp.isGuarded && lookUp.affixes === 0) this.#below = below;
    return below;
  }
}
