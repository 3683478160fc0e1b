import type { Chain } from '../chain.js';
import { show } from '../support/check.js';
import type { Label, Member, Method } from '../internals.js';
import { exists, isHidden } from '../resolver.js';
import { Layer } from './layer.js';
import { mirror, pinned, standInFor } from './stand-in.js';

type Key = string | symbol;

/** A value assigned over a wrapped or hidden name, and what it takes to undo that. */
interface Override {
  readonly value: unknown;
  readonly replaced: unknown;
  readonly original: PropertyDescriptor | undefined;
}

/** The traps of a `dynamic` object whose rules wrap or hide real members. */
export class MaskingLayer extends Layer {
  // What is assigned through the proxy reads back unwrapped, or `spyOn` could not find its own spy.
  readonly #overrides = new Map<Key, Override>();

  constructor(
    target: object,
    chain: Chain,
    label: Label | undefined,
    strict: boolean | RegExp,
    onTarget: boolean,
  ) {
    super(target, chain, label, strict, onTarget, standInFor(target));
  }

  override answer(name: string): Member | undefined | null {
    return this.#isExempt(name) ? this.member(name) : super.answer(name);
  }

  protected override lookUp(standIn: object, key: Key, receiver: unknown): unknown {
    const frozen = pinned(standIn, key);
    return frozen ? frozen.value : super.lookUp(standIn, key, receiver);
  }

  override has(standIn: object, key: Key): boolean {
    const found = typeof key === 'string' && !this.#isExempt(key) ? exists(this, key) : key in this.target;
    if (!found) mirror(standIn, key, undefined);
    return found;
  }

  override set(standIn: object, key: Key, value: unknown, receiver: unknown): boolean {
    const assign = (): boolean =>
      this.#hides(key) && !this.ruleFor(key)?.set
        ? Reflect.set({}, key, value, receiver)
        : super.set(standIn, key, value, receiver);
    // Otherwise the assignment comes back through `defineProperty`, or lands on an heir.
    const direct = this.onTarget && receiver === this.self && !this.#hides(key);
    return direct ? this.#write(standIn, key, { value }, assign) : assign();
  }

  defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return this.#write(standIn, key, descriptor, () => Reflect.defineProperty(this.target, key, descriptor));
  }

  deleteProperty(standIn: object, key: Key): boolean {
    const override = this.#overrides.get(key);
    const covered = typeof key === 'string' && isHidden(this, this.chain.steps(key));
    const done = covered ? !override || this.#undo(key, override) : Reflect.deleteProperty(this.target, key);
    if (done) this.#overrides.delete(key);
    this.getOwnPropertyDescriptor(standIn, key);
    return done;
  }

  getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    const shown = pinned(standIn, key) ?? this.own(key);
    mirror(standIn, key, shown);
    return shown;
  }

  ownKeys(standIn: object): Key[] {
    for (const key of Reflect.ownKeys(standIn)) this.getOwnPropertyDescriptor(standIn, key);
    return Reflect.ownKeys(this.target).filter((key) => !this.#hides(key));
  }

  isExtensible(standIn: object): boolean {
    if (!Reflect.isExtensible(this.target) && Reflect.isExtensible(standIn)) {
      for (const key of this.ownKeys(standIn)) Reflect.defineProperty(standIn, key, this.own(key)!);
      Reflect.setPrototypeOf(standIn, this.getPrototypeOf());
      Reflect.preventExtensions(standIn);
    }
    return Reflect.isExtensible(standIn);
  }

  preventExtensions(standIn: object): boolean {
    return Reflect.preventExtensions(this.target) && !this.isExtensible(standIn);
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.target);
  }

  setPrototypeOf(_: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.target, prototype);
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    return Reflect.apply(this.target as Method, self, args);
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    return Reflect.construct(this.target as Method, args, newTarget as Method) as object;
  }

  /** An own property as the proxy shows it. */
  protected own(key: Key): PropertyDescriptor | undefined {
    const own = this.#hides(key) ? undefined : Reflect.getOwnPropertyDescriptor(this.target, key);
    if (typeof own?.value === 'function') own.value = super.lookUp(this.target, key, this.self);
    return own;
  }

  protected override read(key: Key, receiver: unknown): unknown {
    return this.#hides(key) ? undefined : super.read(key, receiver);
  }

  protected override pins(): boolean {
    return false;
  }

  #isExempt(key: Key): boolean {
    // Not even a stand-in for an array can be without `length`.
    if (key === 'length' && Array.isArray(this.target)) return true;
    const override = this.#overrides.get(key);
    const own = override && Reflect.getOwnPropertyDescriptor(this.target, key);
    return !!own && Object.is(own.value, override.value);
  }

  #hides(key: Key): boolean {
    return typeof key === 'string' && isHidden(this, this.chain.steps(key)) && !this.#isExempt(key);
  }

  #write(standIn: object, key: Key, given: PropertyDescriptor, write: () => boolean): boolean {
    const answer = this.ruleFor(key);
    if (!answer && this.#hides(key))
      throw new TypeError(`Cannot assign ${show(key)}: a hide rule covers that name`);
    const value: unknown = given.value;
    const earlier = this.#isExempt(key) ? this.#overrides.get(key) : undefined;
    const override = {
      replaced: answer?.value,
      original: Reflect.getOwnPropertyDescriptor(this.target, key),
      ...earlier,
      value,
    };
    const restores = value !== undefined && value === override.replaced && given.configurable !== false;
    if (!(restores ? this.#undo(key, override) : write())) return false;

    const ruled = typeof key === 'string' && this.chain.steps(key).length > 0;
    const replaces = 'value' in given || 'get' in given || 'set' in given;
    if (restores) this.#overrides.delete(key);
    else if (ruled && replaces) this.#overrides.set(key, override);
    const shown = pinned(standIn, key) ?? this.own(key);
    mirror(standIn, key, shown && 'value' in shown ? { ...shown, ...given } : shown);
    return true;
  }

  #undo(key: Key, { original }: Override): boolean {
    return original
      ? Reflect.defineProperty(this.target, key, original)
      : Reflect.deleteProperty(this.target, key);
  }
}
