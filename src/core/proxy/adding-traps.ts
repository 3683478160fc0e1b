import { asOldLayer } from '../compat/layers.js';
import { read } from '../dispatch/answer.js';
import { noMethod, patternOf } from '../dispatch/errors.js';
import { passesGuard } from '../dispatch/guards.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, RawRule, RuleAnswer } from '../dispatch/model.js';
import { LAYER, layerOf } from '../dispatch/provenance.js';
import { isReserved } from '../dispatch/reserved.js';
import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import { frozenProperty, isMethod } from '../support/reflect.js';
import { clip } from '../support/show.js';
import type { Key, Layer } from './layer.js';

function isStrictAbout(strict: boolean | RegExp, key: Key): key is string {
  if (strict === false || typeof key !== 'string' || isReserved(key)) return false;
  return strict === true || key.slice(0, MAX_NAME_LENGTH).search(strict) >= 0;
}

function describe(rule: RawRule): string {
  return `${rule.kind.name}(${String(patternOf(rule))})`;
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
    if (kept === undefined) return this.getAfresh(proxied, key, new LookUp(receiver));
    // The target can be changed behind the proxy's back, so it is asked every time.
    if (kept.isWrapper) {
      const value = layer.read(key, receiver);
      if (value === kept.member) return kept.value;
      return this.#getReplaced(proxied, route!.name, receiver, value);
    }
    const target = layer.target as Record<Key, unknown>;
    if (!(key in target) && (kept.base === undefined || target[kept.base] === kept.member)) {
      if (kept.guarded === undefined || passesGuard(kept.guarded, layer)) return kept.value;
      return this.#getUnruled(proxied, key, receiver);
    }
    route!.kept = undefined;
    return this.getAfresh(proxied, key, new LookUp(receiver));
  }

  /** Reads a name whose wrapped method has turned out to be `value` now. */
  #getReplaced(proxied: object, name: string, receiver: unknown, value: unknown): unknown {
    const { layer } = this;
    layer.routes.delete(name);
    const isData = !isMethod(value) && layer.beneath(name, new LookUp()).tag === 'member';
    return isData ? this.show(proxied, name, value) : this.getAfterRead(proxied, name, receiver, value);
  }

  /** Goes on with a read for which the target has just given `value`. It is not asked again. */
  protected getAfterRead(proxied: object, name: string, receiver: unknown, value: unknown): unknown {
    const lookUp = new LookUp(receiver);
    lookUp.lastRead = { site: this.layer, name, value };
    return this.getAfresh(proxied, name, lookUp);
  }

  protected getAfresh(proxied: object, key: Key, lookUp: LookUp): unknown {
    const { layer } = this;
    const { receiver } = lookUp;
    if (typeof key === 'symbol') {
      return key === LAYER ? layer : (asOldLayer(layer, key) ?? this.#getUnruled(proxied, key, receiver));
    }
    const answer = layer.answer(key, lookUp);
    if (!layer.gave(answer)) return this.#getUnruled(proxied, key, receiver, lookUp.lastRead);
    answer.link.route.kept = layer.keep(answer, lookUp);
    return this.give(answer, lookUp);
  }

  /** What a read gives where a rule has answered. */
  protected give(answer: RuleAnswer, { receiver }: LookUp): unknown {
    return read(answer, receiver);
  }

  #getUnruled(proxied: object, key: Key, receiver: unknown, last?: LookUp['lastRead']): unknown {
    const { layer } = this;
    const isRead = last !== undefined && last.site === layer && last.name === key;
    const value = this.hides(key) ? undefined : isRead ? last.value : layer.read(key, receiver);
    const shown = this.show(proxied, key, value);
    if (shown === undefined && isStrictAbout(layer.strict, key) && !layer.has(key)) {
      throw noMethod(layer.self, key, [layer]);
    }
    return shown;
  }

  /** Whether the target's member is out of sight. */
  protected hides(_key: Key): boolean {
    return false;
  }

  /** What a read gives where no rule has answered, and the target has `value`. */
  protected show(target: object, key: Key, value: unknown): unknown {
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

  /** Node's REPL shows a Proxy's handler beside its target. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { name, chain } = this.layer;
    return `[${name ?? 'layer'}: ${clip(chain.list.rules().map(describe).join(', '), 200) || 'no rules'}]`;
  }
}
