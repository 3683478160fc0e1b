import { read } from '../dispatch/answer.js';
import { noMethod } from '../dispatch/errors.js';
import { OLD_LAYER } from '../dispatch/first-release.js';
import { LookUp } from '../dispatch/look-up.js';
import { LAYER } from '../dispatch/provenance.js';
import { isReserved } from '../dispatch/reserved.js';
import { MAX_NAME_LENGTH } from '../support/names.js';
import { asOldLayer } from './first-release.js';
import type { Key, Layer } from './layer.js';
import { pinned } from './stand-in.js';

function isStrictAbout(strict: boolean | RegExp, key: Key): key is string {
  if (strict === false || typeof key !== 'string' || isReserved(key)) return false;
  return strict === true || key.slice(0, MAX_NAME_LENGTH).search(strict) >= 0;
}

/** The traps of a layer whose rules only add names. All else goes straight to the target. */
export class AddingTraps implements ProxyHandler<object> {
  // The engine searches the handler for this trap at every read, and finds a first own property soonest.
  readonly get = this.getKept;

  constructor(protected readonly layer: Layer) {}

  /** The `get` trap. The target can be changed behind the proxy's back, so even a kept answer is checked. */
  protected getKept(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    const kept = layer.routes.get(key as string)?.kept;
    if (kept === undefined) return this.getAfresh(proxied, key, receiver);
    if (kept.tag === 'ghost') {
      return key in layer.target ? this.getAfresh(proxied, key, receiver) : kept.value;
    }

    const { route } = kept.link;
    const value = layer.read(key, receiver);
    if (value === route.beneath.value) return kept.value;
    route.kept = undefined;
    // A getter that has taken the method's place has just run, and must not run twice.
    const isGetter = layer.answer(route.name, new LookUp()).get !== undefined && key in layer.target;
    return isGetter ? layer.present(key, value) : this.getAfresh(proxied, key, receiver);
  }

  protected getAfresh(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    if (typeof key === 'symbol') {
      if (key === LAYER) return layer;
      if (key === OLD_LAYER) return asOldLayer(layer);
    } else if (layer.matches(key)) {
      const lookUp = new LookUp();
      const answer = layer.ruleAnswer(key, lookUp);
      if (answer) {
        const { route } = answer.link;
        const isCheckable = answer.tag === 'wrapper' || route.beneath.tag === 'none';
        if (lookUp.mayBeKept && isCheckable && !answer.get) route.kept = answer;
        return read(answer, receiver);
      }
    }

    const value = this.getMember(proxied, key, receiver);
    if (value === undefined && isStrictAbout(layer.strict, key) && !layer.has(key)) {
      throw noMethod(layer.self, key, [layer]);
    }
    return value;
  }

  protected getMember(target: object, key: Key, receiver: unknown): unknown {
    const value = this.layer.read(key, receiver);
    const shown = this.layer.present(key, value);
    return shown !== value && pinned(target, key) ? value : shown;
  }

  has(_: object, key: Key): boolean {
    return key in this.layer.target || this.layer.has(key);
  }

  set(_: object, key: Key, value: unknown, receiver: unknown): boolean {
    const { layer } = this;
    const setter = layer.ruleAnswer(key)?.set;
    if (setter) {
      setter.call(receiver, value);
      return true;
    }
    const onTarget = layer.onTarget && receiver === layer.self;
    return Reflect.set(layer.target, key, value, onTarget ? layer.target : receiver);
  }
}
