import type { Answer, Chain, Kept, Route, RuleAnswer, Step } from '../dispatch/model.js';
import type { LookUp } from '../dispatch/look-up.js';
import { layerOf, targetOf } from '../dispatch/provenance.js';
import { Layer } from '../proxy/layer.js';
import { callOn, retargeter } from '../proxy/retarget.js';
import type { Method } from '../support/reflect.js';
import { isBuiltIn, isOfEveryObject } from './enterable.js';

// They must get the branch as their `this`, or `method.call(…)` would go past the method's wrapper.
const CALLERS = ['call', 'apply', 'bind'];

/** The layer of `deep` over one object at one path. */
export class Branch extends Layer {
  override readonly path: readonly string[];
  readonly #routesOver = new WeakMap<object, Map<string, Route>>();
  #retarget: ReturnType<typeof retargeter> | undefined;

  constructor(
    target: object,
    chain: Chain,
    { name, strict, onTarget }: Pick<Layer, 'name' | 'strict' | 'onTarget'>,
    path: readonly string[],
    readonly parent: Branch | undefined,
  ) {
    super(target, targetOf(target) as object, chain, name, strict, onTarget);
    this.path = path;
  }

  override steps(name: string): readonly Step[] {
    return this.#isCaller(name) ? [] : super.steps(name);
  }

  // The routes over a method go with it, once the target has let it go.
  override routesOver({ value, get }: Answer): Map<string, Route> {
    const method = get ?? value;
    if (typeof method !== 'function') return this.routes;
    const routes = this.#routesOver.get(method) ?? new Map<string, Route>();
    this.#routesOver.set(method, routes);
    return routes;
  }

  override keep(answer: RuleAnswer, lookUp: LookUp): Kept | undefined {
    return answer.tag === 'ghost' && lookUp.affixes === 0 ? super.keep(answer, lookUp) : undefined;
  }

  // On the target, which may be a layer of its own, and not on what is under that.
  protected override retarget(key: string | symbol, method: Method): Method {
    if (this.#isCaller(key) || isBuiltIn(method)) return method;
    this.#retarget ??= retargeter((real, self, args) => callOn(this.#receiverFor(self), real, self, args));
    return this.#retarget(key, method);
  }

  #receiverFor(self: unknown): unknown {
    if (self === this.self) return this.target;
    const real = targetOf(self);
    return real === this.real && layerOf(self) ? this.target : real;
  }

  #isCaller(key: string | symbol): boolean {
    const { target } = this;
    if (typeof target !== 'function' || !CALLERS.includes(key as string)) return false;
    return isOfEveryObject(key as string, Reflect.get(targetOf(target) as object, key));
  }
}
