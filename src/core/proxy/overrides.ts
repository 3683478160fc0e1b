// What is assigned through a layer stands in front of that layer's rules, or `spyOn` could not find its own spy.
// The other layers that are over the target by then apply to it only the rules that they do not share with that one.
// To a layer that is made later it is one more member.
import type { Chain, Route, Step } from '../dispatch/model.js';
import { isObject } from '../support/reflect.js';
import { shared } from '../support/shared.js';
import type { Layer } from './layer.js';

/** The rules that a value stands in front of. */
interface Passed {
  readonly chains: WeakSet<Chain>;
  /** The number of the last layer for which it does. */
  readonly until: number;
}

/** What has been assigned through any layer over one target. It keeps alive nothing that a member was. */
interface Assigned {
  readonly objects: WeakMap<object, Map<string, Passed>>;
  /** Only a hidden name needs these: a primitive is never wrapped. */
  readonly primitives: Map<string, { readonly value: unknown; readonly passed: Passed }>;
}

/** What it takes to put a name back as it was. */
export interface Undo {
  readonly name: string;
  /** What the target had. */
  readonly original: PropertyDescriptor | undefined;
  /** The route of the function that the layer gave. */
  readonly route?: Route | undefined;
}

const assignedTo = /* @__PURE__ */ shared('assigned.3', /* @__PURE__ */ new WeakMap<object, Assigned>());

const layers = /* @__PURE__ */ shared('layers.3', { count: 0 });

// It calls the wrapper that it replaced, so a later layer that wrapped it again would run that rule twice.
function isSpy(value: unknown): boolean {
  return typeof value === 'function' && ['mock', 'isSinonProxy'].some((key) => Object.hasOwn(value, key));
}

function contentOf(own: PropertyDescriptor | undefined): unknown {
  return own?.get ?? own?.set ?? own?.value;
}

/** The overrides of one layer. */
export class Overrides {
  readonly #layer: Layer;
  readonly #number = ++layers.count;
  #undos: WeakMap<object, Undo> | undefined;
  #hiddenUndos: Map<string, Undo> | undefined;

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** Those of a name's steps that have a say about what the target has now. */
  stepsLeft(name: string, steps: readonly Step[]): readonly Step[] {
    const { target } = this.#layer;
    // Not even a stand-in for an array can be without `length`.
    if (name === 'length' && Array.isArray(target)) return [];
    const passed = this.#passed(name);
    if (!passed || passed.until < this.#number) return steps;
    for (let chain: Chain | undefined = this.#layer.chain; chain; chain = chain.older) {
      const { size } = chain.list;
      if (passed.chains.has(chain)) return steps.filter(({ position }) => position >= size);
    }
    return steps;
  }

  /** Puts what the target has under a name in front of the rules. Data needs that only where the name is hidden. */
  add(name: string, isHidden: boolean): void {
    const { target, chain } = this.#layer;
    const value = contentOf(Reflect.getOwnPropertyDescriptor(target, name));
    if (!isHidden && typeof value !== 'function') return;
    const passed: Passed = { chains: new WeakSet(), until: isSpy(value) ? Infinity : layers.count };
    for (let each: Chain | undefined = chain; each; each = each.older) passed.chains.add(each);
    const assigned: Assigned = assignedTo.get(target) ?? { objects: new WeakMap(), primitives: new Map() };
    assignedTo.set(target, assigned);
    if (!isObject(value)) assigned.primitives.set(name, { value, passed });
    else
      assigned.objects.set(
        value,
        (assigned.objects.get(value) ?? new Map<string, Passed>()).set(name, passed),
      );
  }

  /** Forgets that a property was assigned. */
  remove(name: string, own: PropertyDescriptor | undefined): void {
    const assigned = assignedTo.get(this.#layer.target);
    assigned?.primitives.delete(name);
    assigned?.objects.get(contentOf(own) as object)?.delete(name);
  }

  /** Notes how to undo an assignment when `given`, which the layer gave before it, is assigned back. */
  setUndo(given: unknown, undo: Undo): void {
    if (isObject(given)) (this.#undos ??= new WeakMap()).set(given, undo);
  }

  /** That note, once. */
  takeUndo(name: string, given: unknown): Undo | undefined {
    const undo = this.#undos?.get(given as object);
    return undo?.name === name && this.#undos!.delete(given as object) ? undo : undefined;
  }

  /** How to undo each assignment over a hidden name. A deletion does that too, so no value leads to these. */
  get hiddenUndos(): Map<string, Undo> {
    return (this.#hiddenUndos ??= new Map());
  }

  #passed(name: string): Passed | undefined {
    const { target } = this.#layer;
    const assigned = assignedTo.get(target);
    const own = assigned && Reflect.getOwnPropertyDescriptor(target, name);
    if (!own) return undefined;
    const value = contentOf(own);
    if (isObject(value)) return assigned.objects.get(value)?.get(name);
    const primitive = assigned.primitives.get(name);
    return primitive && Object.is(primitive.value, value) ? primitive.passed : undefined;
  }
}
