// An `around` over a getter that gives a function, such as a CommonJS re-export or an auto-bound method. Only an
// exact name asks for that. A getter of `forward` stands for a method, so there any pattern does.
import { answerOf, read } from '../dispatch/answer.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, Route, Step } from '../dispatch/model.js';
import { forwarders, layerOf } from '../dispatch/provenance.js';
import { answerAt, RouteLink, routeOf } from '../dispatch/resolve.js';
import type { Layer } from '../proxy/layer.js';
import { Overrides } from '../proxy/overrides.js';
import { isMethod, isObject, type Method } from '../support/reflect.js';

type Wrap = (value: unknown) => unknown;

// For each route and getter, the answers by their first step. Each is made once, so two reads give one function.
const answers = new WeakMap<Route, Map<Answer, Answer[]>>();

/** The `wrapGetter` of `around`. */
export function wrapGetter(route: Route, start: number, getter: Answer): Answer {
  const forwarder = forwarders.get(getter.get!);
  const end = getter.link?.route === route ? route.steps.indexOf(getter.link.step) : undefined;
  const steps = route.steps
    .slice(start, end)
    .filter(({ rule }) => rule.wrapGetter && (rule.names ?? forwarder));
  if (steps.length === 0) return getter;

  const ofRoute = answers.get(route) ?? new Map<Answer, Answer[]>();
  const made = ofRoute.get(getter) ?? [];
  answers.set(route, ofRoute.set(getter, made));
  const index = route.steps.indexOf(steps[0]);
  if (!made[index]) {
    const get = getterOver(route, getter, wrapperMaker(route, steps));
    if (forwarder) forwarders.set(get, forwarder);
    const { holder, set } = getter;
    made[index] = answerOf(holder ? 'wrapper' : 'ghost', { get, set }, holder, new RouteLink(route, index));
  }
  return made[index];
}

// Wraps each function as if it were a method of the object.
function wrapperMaker({ site, name }: Route, steps: readonly Step[]): Wrap {
  const wrappers = new WeakMap<Method, unknown>();
  return (value) => {
    if (!isMethod(value)) return value;
    if (!wrappers.has(value)) {
      const member = answerOf('member', { value }, site.target);
      wrappers.set(value, answerAt(routeOf(site, name, steps, member), 0).value);
    }
    return wrappers.get(value);
  };
}

// An auto-bound method puts its function on the object at the first read, where later reads would skip the rules.
function getterOver({ site, name, beneath }: Route, getter: Answer, wrap: Wrap): () => unknown {
  const layer = layerOf<Layer>(site.self);
  return function (this: unknown) {
    const owner = layer ? layer.target : this;
    const before = isObject(owner) ? Reflect.getOwnPropertyDescriptor(owner, name) : undefined;
    const value = getter === beneath ? site.read(name, this) : read(getter, this);
    const after = isObject(owner) ? Reflect.getOwnPropertyDescriptor(owner, name) : undefined;
    if (!after || (before && after.get === before.get) || !isMethod(value)) return wrap(value);

    if (layer) {
      new Overrides(layer).remove(name, after);
      const answer = layer.answer(name, new LookUp(this));
      return layer.gave(answer) ? read(answer, this) : wrap(value);
    }
    const get = (): unknown => wrap(read(after, owner));
    Reflect.defineProperty(owner as object, name, after.get ? { get } : { value: wrap(after.value) });
    return wrap(value);
  };
}
