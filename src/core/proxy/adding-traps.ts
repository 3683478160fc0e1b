import { asOldLayer } from '../compat/layers.js';
import { read } from '../dispatch/answer.js';
import { noMethod } from '../dispatch/errors.js';
import { passesGuard } from '../dispatch/guards.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, Kept, RuleAnswer } from '../dispatch/model.js';
import { LAYER, layerOf } from '../dispatch/provenance.js';
import { isReserved } from '../dispatch/reserved.js';
import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import { frozenProperty } from '../support/reflect.js';
import type { Key, Layer } from './layer.js';
import { PrintedBriefly } from './printing.js';

function isStrictAbout(strict: boolean | RegExp, key: Key): key is string {
  if (strict === false || typeof key !== 'string' || isReserved(key)) return false;
  return strict === true || key.slice(0, MAX_NAME_LENGTH).search(strict) >= 0;
}

/** The traps of a layer whose rules only add names. All else goes straight to the target. */
export class AddingTraps extends PrintedBriefly implements ProxyHandler<object> {
  // The engine searches the handler for this trap at every read, and finds a first own property soonest.
  readonly get = this.getKept;

  constructor(protected readonly layer: Layer) {
    super();
  }

  /** The `get` trap. */
  protected getKept(proxied: object, key: Key, receiver: unknown): unknown {
    const { layer } = this;
    const route = layer.routes.get(key as string);
    if (route === undefined && typeof key === 'string' && !layer.matches(key)) {
      return this.#getUnruled(proxied, key, receiver);
    }
    const kept = route?.kept;
    if (kept === undefined) return this.getAfresh(proxied, key, new LookUp(receiver));
    return this.getAgain(proxied, key as string, receiver, kept);
  }

  /** Gives what was kept, if that still holds. The target can be changed behind the proxy's back. */
  protected getAgain(proxied: object, name: string, receiver: unknown, kept: Kept): unknown {
    const { layer } = this;
    const target = layer.target as Record<Key, unknown>;
    if (name in target || (kept.base !== undefined && target[kept.base] !== kept.member)) {
      layer.routes.get(name)!.kept = undefined;
      return this.getAfresh(proxied, name, new LookUp(receiver));
    }
    const holds = kept.guarded === undefined || passesGuard(kept.guarded, layer);
    return holds ? kept.value : this.#getUnruled(proxied, name, receiver);
  }

  protected getAfresh(proxied: object, key: Key, lookUp: LookUp): unknown {
    const { layer } = this;
    const { receiver } = lookUp;
    if (typeof key === 'symbol') {
      return key === LAYER ? layer : (asOldLayer(layer, key) ?? this.#getUnruled(proxied, key, receiver));
    }
    const answer = layer.answer(key, lookUp);
    return layer.gave(answer) ? this.give(answer, lookUp) : this.#getUnruled(proxied, key, receiver, lookUp);
  }

  /** What a read gives where a rule has answered. */
  protected give(answer: RuleAnswer, lookUp: LookUp): unknown {
    answer.link.route.kept = this.layer.keep(answer, lookUp);
    return read(answer, lookUp.receiver);
  }

  #getUnruled(proxied: object, key: Key, receiver: unknown, lookUp?: LookUp): unknown {
    const { layer } = this;
    const value = this.getMember(proxied, key, receiver, lookUp);
    if (value === undefined && isStrictAbout(layer.strict, key) && !layer.has(key)) {
      throw noMethod(layer.self, key, [layer]);
    }
    return value;
  }

  protected getMember(target: object, key: Key, receiver: unknown, _lookUp?: LookUp): unknown {
    const value = this.layer.read(key, receiver);
    const shown = this.layer.present(key, value);
    return shown !== value && frozenProperty(target, key) ? value : shown;
  }

  has(_: object, key: Key): boolean {
    return this.layer.has(key);
  }

  set(_: object, key: Key, value: unknown, receiver: unknown): boolean {
    const { layer } = this;
    const setter = this.ghostSetter(key);
    if (setter) {
      setter.call(receiver, value);
      return true;
    }
    return Reflect.set(layer.target, key, value, this.setsOnTarget(receiver) ? layer.target : receiver);
  }

  /** The `set` of the attribute that answers to a key. */
  protected ghostSetter(key: Key): Answer['set'] {
    const answer = this.layer.ruleAnswer(key);
    return answer?.tag === 'ghost' ? answer.set : undefined;
  }

  /** Whether an assignment is made on the target itself. One that is for an heir never is. */
  protected setsOnTarget(receiver: unknown): boolean {
    const { onTarget, self, real } = this.layer;
    return onTarget && (receiver === self || layerOf<Layer>(receiver)?.real === real);
  }
}
