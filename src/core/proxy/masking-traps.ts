import { isHidden } from '../dispatch/choose.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Kept, Site } from '../dispatch/model.js';
import { frozenProperty, isMethod, type Method } from '../support/reflect.js';
import { show } from '../support/show.js';
import { AddingTraps } from './adding-traps.js';
import type { Key, Layer } from './layer.js';
import { Overrides, type Undo } from './overrides.js';
import { mirror, standInFor } from './stand-in.js';

/** The traps of a layer whose rules wrap or hide members. Its Proxy is over a stand-in, so it needs them all. */
export class MaskingTraps extends AddingTraps {
  readonly #overrides: Overrides;

  constructor(layer: Layer) {
    super(layer);
    layer.overrides = this.#overrides = new Overrides(layer);
  }

  protected override getAfresh(standIn: object, key: Key, lookUp: LookUp): unknown {
    const frozen = frozenProperty(standIn, key);
    return frozen ? frozen.value : super.getAfresh(standIn, key, lookUp);
  }

  protected override getAgain(standIn: object, name: string, receiver: unknown, kept: Kept): unknown {
    if (!kept.isWrapper) return super.getAgain(standIn, name, receiver, kept);
    const value = this.layer.read(name, receiver);
    if (value === kept.member) return kept.value;
    this.layer.routes.delete(name);
    return this.getAfterRead(standIn, name, receiver, value);
  }

  /** Goes on with a read for which the target has just given `value`. A getter that gave it must not run again. */
  protected getAfterRead(standIn: object, name: string, receiver: unknown, value: unknown): unknown {
    const lookUp = new LookUp(receiver);
    lookUp.lastRead = { site: this.layer, name, value };
    const isData = !isMethod(value) && this.layer.beneath(name, new LookUp()).tag === 'member';
    return isData ? this.getMember(standIn, name, receiver, lookUp) : this.getAfresh(standIn, name, lookUp);
  }

  protected override getMember(standIn: object, key: Key, receiver: unknown, lookUp?: LookUp): unknown {
    const { layer } = this;
    const frozen = frozenProperty(standIn, key);
    if (frozen || this.#hides(key)) return frozen?.value;
    const last = lookUp?.lastRead;
    return this.show(key, last?.site === layer && last.name === key ? last.value : layer.read(key, receiver));
  }

  /** What a read gives where no rule has answered, and the target has `value`. */
  protected show(key: Key, value: unknown): unknown {
    return this.layer.present(key, value);
  }

  /** What a read of a key gives now, where assigning that back should undo what was assigned in between. */
  protected restorable(_standIn: object, key: string): unknown {
    return this.layer.ruleAnswer(key)?.value;
  }

  override has(standIn: object, key: Key): boolean {
    const found = this.layer.has(key);
    if (!found) mirror(standIn, key, undefined);
    return found;
  }

  override set(standIn: object, key: Key, value: unknown, receiver: unknown): boolean {
    const isHidden = this.#hides(key);
    // As if there were no member: the assignment comes back through `defineProperty`, or lands on an heir.
    if (isHidden && !this.ghostSetter(key)) return Reflect.set({}, key, value, receiver);

    const assign = (): boolean => super.set(standIn, key, value, receiver);
    const skipsDefineProperty = this.setsOnTarget(receiver) && !isHidden;
    return skipsDefineProperty ? this.#write(standIn, key, { value }, assign) : assign();
  }

  defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return this.#write(standIn, key, descriptor, () =>
      Reflect.defineProperty(this.layer.target, key, descriptor),
    );
  }

  deleteProperty(standIn: object, key: Key): boolean {
    const { layer } = this;
    const before = Reflect.getOwnPropertyDescriptor(layer.target, key);
    // A hidden member stays. Only what was assigned over it goes.
    const undo = this.#covers(key) && this.#overrides.hiddenUndos.get(key as string);
    if (undo === undefined) return true;
    const done = undo ? this.#undo(undo) : Reflect.deleteProperty(layer.target, key);
    if (done && typeof key === 'string') this.forget(key, before);
    this.getOwnPropertyDescriptor(standIn, key);
    return done;
  }

  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    const shown = this.#shown(standIn, key);
    mirror(standIn, key, shown);
    return shown;
  }

  ownKeys(standIn: object): Key[] {
    // A closed stand-in must have just the keys that are listed, so those that the target lacks are dropped.
    if (!Reflect.isExtensible(standIn)) {
      for (const key of Reflect.ownKeys(standIn)) this.getOwnPropertyDescriptor(standIn, key);
    }
    return Reflect.ownKeys(this.layer.target).filter((key) => !this.#hides(key));
  }

  isExtensible(standIn: object): boolean {
    if (!Reflect.isExtensible(this.layer.target) && Reflect.isExtensible(standIn)) {
      for (const key of this.ownKeys(standIn))
        Reflect.defineProperty(standIn, key, this.#shown(standIn, key)!);
      Reflect.setPrototypeOf(standIn, this.getPrototypeOf());
      Reflect.preventExtensions(standIn);
    }
    return Reflect.isExtensible(standIn);
  }

  preventExtensions(standIn: object): boolean {
    return Reflect.preventExtensions(this.layer.target) && !this.isExtensible(standIn);
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.layer.target);
  }

  setPrototypeOf(_: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.layer.target, prototype);
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    return Reflect.apply(this.layer.target as Method, self, args);
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    return Reflect.construct(this.layer.target as Method, args, newTarget as Method) as object;
  }

  /** An own property as the proxy shows it. */
  #shown(standIn: object, key: Key): PropertyDescriptor | undefined {
    const { layer } = this;
    const frozen = frozenProperty(standIn, key);
    if (frozen || this.#hides(key)) return frozen;
    const own = Reflect.getOwnPropertyDescriptor(layer.target, key);
    if (own && this.mayDiffer(own.value)) own.value = this.get(standIn, key, layer.self);
    return own;
  }

  /** Whether a read may give something else than this value of the target. */
  protected mayDiffer(value: unknown): boolean {
    return typeof value === 'function';
  }

  /** Whether the target's member is out of sight. */
  #hides(key: Key): boolean {
    return this.#covers(key) && isHidden(this.layer, this.layer.steps(key as string), 0, new LookUp());
  }

  /** Whether a `hide` rule matches a key, whatever has been assigned over it. */
  #covers(key: Key): boolean {
    const { layer } = this;
    return typeof key === 'string' && isHidden(layer, layer.chain.list.steps(key), 0, new LookUp());
  }

  /** Lets go of all that was kept about a property which the target no longer has. A read gave `replaced` for it. */
  protected forget(name: string, before: PropertyDescriptor | undefined, _replaced?: unknown): void {
    this.#overrides.remove(name, before);
    const { routes } = this.layer;
    if (before?.value && routes.get(name)?.beneath.value === before.value) routes.delete(name);
  }

  /** Makes a change by `write`, and shows the result on the stand-in. */
  #write(standIn: object, key: Key, given: PropertyDescriptor, write: () => boolean): boolean {
    if (!(typeof key === 'string' ? this.#override(standIn, key, given, write) : write())) return false;
    const shown = this.#shown(standIn, key);
    mirror(standIn, key, shown && 'value' in shown ? { ...shown, ...given } : shown);
    return true;
  }

  #override(standIn: object, name: string, given: PropertyDescriptor, write: () => boolean): boolean {
    const { layer } = this;
    const overrides = this.#overrides;
    const route = layer.ruleAnswer(name)?.link.route;
    const wasHidden = this.#hides(name);
    if (wasHidden && !route) throw new TypeError(`Cannot assign ${show(name)}: a hide rule covers that name`);
    if (!('value' in given || 'get' in given || 'set' in given)) return write();

    const original = Reflect.getOwnPropertyDescriptor(layer.target, name);
    const undo: Undo = { name, original, route };
    const replaced = this.restorable(standIn, name);
    overrides.setUndo(replaced, undo);
    const earlier = given.configurable === false ? undefined : overrides.takeUndo(name, given.value);
    if (!(earlier ? this.#undo(earlier, given) : write())) return false;

    // A setter has taken the value, and the property is as it was.
    const now = Reflect.getOwnPropertyDescriptor(layer.target, name);
    if (!earlier && 'value' in given && !(now && 'value' in now)) return true;
    this.forget(name, original, earlier ? undefined : replaced);
    if (route) route.kept = undefined;
    if (earlier?.route) layer.routesOver(earlier.route.beneath).set(name, earlier.route);
    if (earlier || !layer.matches(name)) return true;
    if (wasHidden) overrides.hiddenUndos.set(name, undo);
    overrides.add(name, this.#covers(name));
    return true;
  }

  /** Gives the target back what it had, with any attributes that were given beside the value. */
  #undo({ name, original }: Undo, given: PropertyDescriptor = {}): boolean {
    const { target } = this.layer;
    const isCovered = this.#covers(name);
    if (isCovered) this.#overrides.hiddenUndos.delete(name);
    if (!original) return Reflect.deleteProperty(target, name);
    const isRedefined = 'value' in original && !isCovered;
    return Reflect.defineProperty(
      target,
      name,
      isRedefined ? { ...original, ...given, value: original.value as unknown } : original,
    );
  }
}

/** The Proxy of a layer whose rules wrap or hide. Those rules bring it, so that only their users bundle it. */
export function maskingProxy(layer: Site): object {
  return new Proxy(standInFor(layer), new MaskingTraps(layer as Layer));
}
