import type { Chain } from '../chain.js';
import { tagOf } from '../support/check.js';
import { noMethod } from '../errors.js';
import type { Label, Member, Site } from '../internals.js';
import { MAX_NAME_LENGTH } from '../support/names.js';
import { isMethod, LAYER, memberOf } from '../members.js';
import { isReserved } from '../reserved.js';
import { resolve, type Route } from '../resolver.js';
import { retarget } from './receiver.js';

function isStrictAbout(strict: boolean | RegExp, key: string | symbol): key is string {
  if (!strict || typeof key !== 'string' || isReserved(key)) return false;
  return strict === true || key.slice(0, MAX_NAME_LENGTH).search(strict) >= 0;
}

/** The traps of a `dynamic` object whose rules only add names. All else goes straight to the target. */
export class Layer implements Site, ProxyHandler<object> {
  // The engine searches the handler for this trap at every read, and finds a first own property soonest.
  readonly get = this.lookUp;
  readonly routes = new Map<string, Route>();
  readonly self: object;

  constructor(
    readonly target: object,
    readonly chain: Chain,
    readonly label: Label | undefined,
    readonly strict: boolean | RegExp,
    /** Whether real methods and accessors run on the target, not on the proxy. */
    readonly onTarget: boolean,
    proxied: object = target,
  ) {
    this.self = new Proxy(proxied, this);
  }

  member(name: string): Member | undefined {
    return memberOf(this.target, name);
  }

  bottom({ member }: Route): unknown {
    return this.onTarget && isMethod(member?.value) ? retarget(member.value) : member?.value;
  }

  /** What the proxy has under a name. */
  answer(name: string): Member | undefined | null {
    return resolve(this, name);
  }

  /** The `get` trap. */
  protected lookUp(proxied: object, key: string | symbol, receiver: unknown): unknown {
    const ghost = this.routes.get(key as string)?.fixed;
    // The target can be changed behind the proxy's back, so it is asked every time.
    if (ghost !== undefined && !(key in this.target)) return ghost;
    if (key === LAYER) return this;

    const answer = this.ruleFor(key);
    if (answer) return answer.get ? answer.get.call(receiver) : answer.value;
    const value = this.read(key, receiver);
    if (value === undefined && isStrictAbout(this.strict, key) && !this.has(proxied, key)) {
      throw noMethod(this.self, key, [this]);
    }
    return value;
  }

  has(_: object, key: string | symbol): boolean {
    return key in this.target || !!this.ruleFor(key);
  }

  set(_: object, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const setter = this.ruleFor(key)?.set;
    setter?.call(receiver, value);
    const on = this.onTarget && receiver === this.self ? this.target : receiver;
    return !!setter || Reflect.set(this.target, key, value, on);
  }

  /** The answer where one of this layer's rules gives it. */
  protected ruleFor(key: string | symbol): Member | undefined {
    if (typeof key !== 'string' || !this.chain.steps(key).length) return undefined;
    const answer = this.answer(key);
    return answer?.route?.site === this ? answer : undefined;
  }

  /** Reads a real member. */
  protected read(key: string | symbol, receiver: unknown): unknown {
    const { target, onTarget } = this;
    const value: unknown = Reflect.get(target, key, onTarget ? target : receiver);
    // `String(fn)` shows the source only on the function itself.
    if (!onTarget && value !== Function.prototype.toString) return value;
    // A Date or an Error gets its tag from an internal slot, and printers go by the tag.
    if (key === Symbol.toStringTag) return value ?? tagOf(target);
    return key !== 'constructor' && isMethod(value) && !this.pins(key) ? retarget(value) : value;
  }

  /** Whether the engine insists that a read gives the target's own value. */
  protected pins(key: string | symbol): boolean {
    const own = Reflect.getOwnPropertyDescriptor(this.target, key);
    return own?.writable === false && !own.configurable;
  }
}
