import { LookUp } from '../dispatch/look-up.js';
import type { Answer, RuleAnswer } from '../dispatch/model.js';
import type { Key } from '../proxy/layer.js';
import { MaskingTraps } from '../proxy/masking-traps.js';
import { originals, prototypeShownFor } from '../proxy/retarget.js';
import { remember } from '../support/name-cache.js';
import { isObject, type Method } from '../support/reflect.js';
import type { Branch } from './branch.js';
import { isEnterable } from './enterable.js';

/** Makes the proxy for the value of a name. `callee` is what a call of it runs. */
export type Grow = (parent: Branch, name: string, value: object, callee: unknown) => object;

// What the rules make of the target's own method, and not a method of their own.
function wrapsWhatIsBeneath(answer: RuleAnswer): boolean {
  let below: Answer = answer;
  while (below.link?.route === answer.link.route && below.link.step.rule.kind.effect === 'wraps')
    below = below.link.below();
  return below === answer.link.route.beneath;
}

/** The traps of a branch. They give a further branch for each value that can be entered. */
export class DeepTraps extends MaskingTraps {
  override readonly get = this.getEntered;
  /** The proxy that was made for each object or callee, by name. */
  readonly #entered = new WeakMap<object, Map<string, object>>();
  /** For the names where the target's value alone decides, what each value gives. */
  readonly #shortcuts = new Map<string, WeakMap<object, object>>();
  /** The methods that were assigned in place of others. */
  #replacements: WeakSet<object> | undefined;

  constructor(
    protected override readonly layer: Branch,
    private readonly grow: Grow,
    private readonly callee: unknown,
  ) {
    super(layer);
  }

  /** The `get` trap. */
  protected getEntered(standIn: object, key: Key, receiver: unknown): unknown {
    const shortcut = this.#shortcuts.get(key as string);
    if (shortcut === undefined) return this.getKept(standIn, key, receiver);
    const value = this.layer.read(key, receiver);
    return shortcut.get(value as object) ?? this.getAfterRead(standIn, key as string, receiver, value);
  }

  protected override give(answer: RuleAnswer, lookUp: LookUp): unknown {
    const { name, beneath } = answer.link.route;
    const given = super.give(answer, lookUp);
    if (answer.get) return this.#enter(name, given, given);
    if (!wrapsWhatIsBeneath(answer)) return given;
    const entered = this.#enter(name, beneath.value, given);
    if (!lookUp.isGuarded && lookUp.affixes === 0) this.#addShortcut(name, beneath.value, entered);
    return entered;
  }

  protected override show(key: Key, value: unknown): unknown {
    const shown = super.show(key, value);
    if (typeof key === 'symbol') return shown;
    // A spy reads back as itself, or the rules would wrap its own methods.
    if (this.#replacements?.has(value as object)) return shown;
    const entered = this.#enter(key, value, shown);
    // No wrapper will ever take an object, but a function that a getter gave may become a method.
    const steps = this.layer.chain.list.steps(key);
    const isSettled = steps.every(({ rule }) => typeof value === 'object' && rule.kind.effect === 'wraps');
    if (isSettled) this.#addShortcut(key, value, entered);
    return entered;
  }

  protected override mayDiffer(value: unknown): boolean {
    return isObject(value);
  }

  protected override restorable(standIn: object, name: string): unknown {
    const { layer } = this;
    const { value } = layer.answer(name, new LookUp());
    return isObject(value) ? this.get(standIn, name, layer.self) : undefined;
  }

  protected override forget(name: string, before: PropertyDescriptor | undefined, replaced?: unknown): void {
    super.forget(name, before);
    this.#shortcuts.delete(name);
    const now: unknown = Reflect.getOwnPropertyDescriptor(this.layer.target, name)?.value;
    if (typeof replaced === 'function' && typeof now === 'function')
      (this.#replacements ??= new WeakSet()).add(now);
  }

  override apply(_: object, self: unknown, args: unknown[]): unknown {
    return Reflect.apply(this.callee as Method, self, args);
  }

  override construct(_: object, args: unknown[], newTarget: object): object {
    const { self, target } = this.layer;
    return Reflect.construct(
      target as Method,
      args,
      (newTarget === self ? target : newTarget) as Method,
    ) as object;
  }

  override getPrototypeOf(): object | null {
    const { target, parent } = this.layer;
    return parent && typeof target === 'function' ? prototypeShownFor(target) : super.getPrototypeOf();
  }

  #enter(name: string, value: unknown, callee: unknown): unknown {
    const byName = this.#entered.get(callee as object);
    const known = byName?.get(name);
    if (known || !isEnterable(this.layer.target, name, value)) return known ?? callee;
    const entered = this.grow(this.layer, name, value, callee);
    if (originals.get(callee as object) === value) originals.set(entered, value as Method);
    const names = byName ?? new Map<string, object>();
    this.#entered.set(callee as object, names);
    return remember(names, name, entered);
  }

  #addShortcut(name: string, value: unknown, given: unknown): void {
    if (!isObject(value)) return;
    const shortcut = this.#shortcuts.get(name) ?? remember(this.#shortcuts, name, new WeakMap());
    shortcut.set(value, given as object);
  }
}
