import type { Site } from '../dispatch/model.js';
import { frozenProperty, type Method } from '../support/reflect.js';
import { show } from '../support/show.js';
import { AddingTraps } from './adding-traps.js';
import type { Key, Layer, Override } from './layer.js';
import { mirror, standInFor } from './stand-in.js';

/** The traps of a layer whose rules wrap or hide members. Its Proxy is over a stand-in, so it needs them all. */
export class MaskingTraps extends AddingTraps {
  protected override getAfresh(standIn: object, key: Key, receiver: unknown): unknown {
    const frozen = frozenProperty(standIn, key);
    return frozen ? frozen.value : super.getAfresh(standIn, key, receiver);
  }

  protected override getMember(standIn: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    const frozen = frozenProperty(standIn, key);
    if (frozen) return frozen.value;
    return layer.hides(key) ? undefined : layer.present(key, layer.read(key, receiver));
  }

  override has(standIn: object, key: Key): boolean {
    const found = this.layer.has(key);
    if (!found) mirror(standIn, key, undefined);
    return found;
  }

  override set(standIn: object, key: Key, value: unknown, receiver: unknown): boolean {
    const { layer } = this;
    const isHidden = layer.hides(key);
    // As if there were no member: the assignment comes back through `defineProperty`, or lands on an heir.
    if (isHidden && !layer.ruleAnswer(key)?.set) return Reflect.set({}, key, value, receiver);

    const assign = (): boolean => super.set(standIn, key, value, receiver);
    const skipsDefineProperty = layer.onTarget && receiver === layer.self && !isHidden;
    return skipsDefineProperty ? this.#write(standIn, key, { value }, assign) : assign();
  }

  defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return this.#write(standIn, key, descriptor, () =>
      Reflect.defineProperty(this.layer.target, key, descriptor),
    );
  }

  deleteProperty(standIn: object, key: Key): boolean {
    const { layer } = this;
    const override = layer.overrides?.get(key);
    // A hidden member stays. Only what was assigned over it goes.
    const done = layer.covers(key)
      ? !override || this.#undo(key, override)
      : Reflect.deleteProperty(layer.target, key);
    if (done) layer.overrides?.delete(key);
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
    return Reflect.ownKeys(this.layer.target).filter((key) => !this.layer.hides(key));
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
    if (frozen || layer.hides(key)) return frozen;
    const own = Reflect.getOwnPropertyDescriptor(layer.target, key);
    if (typeof own?.value === 'function') own.value = this.getKept(standIn, key, layer.self);
    return own;
  }

  /** Makes a change by `write`, and records it as an override where it is over a name that the rules match. */
  #write(standIn: object, key: Key, given: PropertyDescriptor, write: () => boolean): boolean {
    const { layer } = this;
    const answer = layer.ruleAnswer(key);
    if (!answer && layer.hides(key)) {
      throw new TypeError(`Cannot assign ${show(key)}: a hide rule covers that name`);
    }
    const value: unknown = given.value;
    const earlier = layer.isExempt(key) ? layer.overrides?.get(key) : undefined;
    const original = Reflect.getOwnPropertyDescriptor(layer.target, key);
    const override = { replaced: answer?.value, original, ...earlier, value };
    const restores = value !== undefined && value === override.replaced && given.configurable !== false;
    if (!(restores ? this.#undo(key, override, given) : write())) return false;

    const replaces = 'value' in given || 'get' in given || 'set' in given;
    if (restores) layer.overrides?.delete(key);
    else if (replaces && layer.matches(key)) (layer.overrides ??= new Map()).set(key, override);
    if (answer) answer.link.route.kept = undefined;

    const shown = this.#shown(standIn, key);
    mirror(standIn, key, shown && 'value' in shown ? { ...shown, ...given } : shown);
    return true;
  }

  /** Gives the target back what it had, with any attributes that were given beside the value. */
  #undo(key: Key, { original }: Override, given: PropertyDescriptor = {}): boolean {
    const { target } = this.layer;
    if (!original) return Reflect.deleteProperty(target, key);
    const isRedefined = 'value' in original && !this.layer.covers(key);
    return Reflect.defineProperty(
      target,
      key,
      isRedefined ? { ...original, ...given, value: original.value as unknown } : original,
    );
  }
}

/** The Proxy of a layer whose rules wrap or hide. Those rules bring it, so that only their users bundle it. */
export function maskingProxy(layer: Site): object {
  return new Proxy(standInFor(layer), new MaskingTraps(layer as Layer));
}
