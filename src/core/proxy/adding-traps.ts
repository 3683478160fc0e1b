import { read } from '../dispatch/answer.js';
import { noMethod } from '../dispatch/errors.js';
import { OLD_LAYER } from '../dispatch/first-release.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Route } from '../dispatch/model.js';
import { LAYER } from '../dispatch/provenance.js';
import { isReserved } from '../dispatch/reserved.js';
import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import { frozenProperty } from '../support/reflect.js';
import { asOldLayer } from './first-release.js';
import type { Key, Layer } from './layer.js';

function isStrictAbout(strict: boolean | RegExp, key: Key): key is string {
  if (strict === false || typeof key !== 'string' || isReserved(key)) return false;
  return strict === true || key.slice(0, MAX_NAME_LENGTH).search(strict) >= 0;
}

/** The traps of a layer whose rules only add names. All else goes straight to the target. */
export class AddingTraps implements ProxyHandler<object> {
  // The engine searches the handler for this trap at every read, and finds a first own property soonest.
  readonly get = this.getKept;

  constructor(protected readonly layer: Layer) {}

  /** The `get` trap. */
  protected getKept(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    const route = layer.routes.get(key as string);
    if (route === undefined && typeof key === 'string' && !layer.matches(key)) {
      return this.#getUnruled(proxied, key, receiver);
    }
    const kept = route?.kept;
    if (kept === undefined) return this.getAfresh(proxied, key, receiver);
    // The target can be changed behind the proxy's back, so it is asked every time.
    if (kept.isWrapper) {
      const value = layer.read(key, receiver);
      return value === kept.member ? kept.value : this.#getReplaced(proxied, route!, value, receiver);
    }
    const target = layer.target as Record<Key, unknown>;
    if (!(key in target) && (kept.base === undefined || target[kept.base] === kept.member)) return kept.value;
    route!.kept = undefined;
    return this.getAfresh(proxied, key, receiver);
  }

  /** Reads a name whose wrapped method has turned out to be `value` now. */
  #getReplaced(proxied: object, route: Route, value: unknown, receiver: unknown): unknown {
    const { layer } = this;
    route.kept = undefined;
    // A getter that has taken the method's place has just run, and must not run twice.
    const { tag, get } = layer.beneath(route.name, new LookUp());
    const isGetter = tag === 'member' && get !== undefined;
    return isGetter ? layer.present(route.name, value) : this.getAfresh(proxied, route.name, receiver);
  }

  protected getAfresh(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    if (typeof key === 'symbol') {
      if (key === LAYER) return layer;
      return key === OLD_LAYER ? asOldLayer(layer) : this.#getUnruled(proxied, key, receiver);
    }
    const lookUp = new LookUp();
    const answer = layer.answer(key, lookUp);
    if (!layer.gave(answer)) return this.#getUnruled(proxied, key, receiver);
    answer.link.route.kept = layer.keep(answer, lookUp);
    return read(answer, receiver);
  }

  #getUnruled(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    const value = this.getMember(proxied, key, receiver);
    if (value === undefined && isStrictAbout(layer.strict, key) && !layer.has(key)) {
      throw noMethod(layer.self, key, [layer]);
    }
    return value;
  }

  protected getMember(target: object, key: Key, receiver: unknown): unknown {
    const value = this.layer.read(key, receiver);
    const shown = this.layer.present(key, value);
    return shown !== value && frozenProperty(target, key) ? value : shown;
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
