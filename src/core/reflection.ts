import { isFound, isReal, isSendable, NONE } from './dispatch/answer.js';
import { answerOn } from './dispatch/answer-on.js';
import { asRead } from './dispatch/as-read.js';
import { noMethod, patternOf } from './dispatch/errors.js';
import { passesGuard } from './dispatch/guards.js';
import { LookUp } from './dispatch/look-up.js';
import type { Answer } from './dispatch/model.js';
import { forwarders, layerOf, targetOf } from './dispatch/provenance.js';
import { chainAt } from './dispatch/rule-list.js';
import { sitesOf } from './in-place/registry.js';
import type { Layer } from './proxy/layer.js';
import { check } from './support/check.js';
import { isObject, namesOf } from './support/reflect.js';
import type { Unwrapped } from './types/layered.js';
import type { Explanation, RuleKind } from './types/rules.js';

// A name that is not `in` an object may still be there, as on a Proxy that has only a `get` trap. But where the
// object has the name and denies it, that is meant.
function isDenied(object: object, name: string): boolean {
  if (name in object) return false;
  return layerOf<Layer>(object)?.has(name) === true || namesOf(targetOf(object) as object).includes(name);
}

// Someone else's Proxy may stand between an object and the rules of its prototype.
function comesThrough(object: object, name: string, { get }: Answer): boolean {
  return name in object || (get ? forwarders.has(get) : Reflect.get(object, name) !== undefined);
}

function answerOnAny(value: unknown, name: unknown): Answer {
  if (value === undefined || value === null || typeof name !== 'string') return NONE;
  const object = Object(value) as object;
  if (isDenied(object, name)) return NONE;
  const lookUp = new LookUp(value);
  const layer = layerOf(object);
  const answer = layer ? layer.answer(name, lookUp) : answerOn(object, name, lookUp);
  if (!layer && isFound(answer) && !comesThrough(object, name, answer)) return NONE;
  if (answer.link || (lookUp.isGuarded && !isFound(answer))) return answer;
  const plain = { self: object, target: object, read: (key: string): unknown => Reflect.get(object, key) };
  return asRead(layer ?? plain, name, answer, lookUp);
}

/**
 * Whether an object has a method of this name, real or ghost. Safe for a name that came from a request.
 *
 * @example
 * ```ts
 * import { respondsTo } from 'ghost-methods';
 *
 * const order = { id: 7, pay: () => 'paid' };
 * console.log(['pay', 'id', 'constructor'].filter((name) => respondsTo(order, name))); // => [ 'pay' ]
 * ```
 */
export function respondsTo(object: unknown, name: string): boolean {
  const answer = answerOnAny(object, name);
  const forwarder = answer.get && forwarders.get(answer.get);
  return forwarder ? respondsTo(forwarder(object), name) : isSendable(name, answer);
}

/**
 * Calls a method by name. Throws `NoMethodError` exactly where `respondsTo` is false.
 *
 * @example
 * ```ts
 * import { send } from 'ghost-methods';
 *
 * console.log(send({ double: (n: number) => n * 2 }, 'double', 4)); // => 8
 * ```
 */
export function send(object: unknown, name: string, ...args: unknown[]): unknown {
  // Read as usual, so that every proxy on the way has its say.
  const method = respondsTo(object, name) ? (object as Record<string, unknown>)[name] : undefined;
  if (typeof method === 'function') return Reflect.apply(method, object, args);
  const text = typeof name === 'string' ? name : `<${typeof name}>`;
  throw noMethod(object, text, isObject(object) ? sitesOf(object) : []);
}

/**
 * What would answer to a name, in the order that `next` passes through. Empty where nothing would.
 *
 * @example
 * ```ts
 * import { around, dynamic, explain } from 'ghost-methods';
 *
 * const shop = dynamic({ price: () => 4 }, [around('price', ({ next }) => next())]);
 * console.log(explain(shop, 'price').map(({ kind }) => kind)); // => [ 'around', 'member' ]
 * ```
 */
export function explain(object: unknown, name: string): Explanation[] {
  check(typeof name === 'string', 'explain: the name', 'a string', name);
  return explainFrom(answerOnAny(object, name), object);
}

function explainFrom(answer: Answer, object: unknown): Explanation[] {
  const { link } = answer;
  if (!link) return isFound(answer) ? [{ kind: 'member', layer: undefined, pattern: undefined }] : [];

  const { rule } = link.step;
  // The `next` of a suffix or a prefix goes to another name.
  const rest = rule.kind.hasBase ? [] : explainFrom(link.below(object), object);
  if (rule.kind.effect === 'wraps' && !passesGuard(link.step, link.route.site)) return rest;
  return [
    { kind: rule.kind.name as RuleKind, layer: chainAt(link).label, pattern: patternOf(rule) },
    ...rest,
  ];
}

/**
 * The sorted names of the ghosts that can be listed and that answer now. An open-ended pattern adds none.
 *
 * @example
 * ```ts
 * import { dynamic, ghostsOf, rule, suffix } from 'ghost-methods';
 *
 * const door = dynamic({ open() {} }, [rule('knock', () => 1), suffix('Twice', ({ next }) => (next(), next()))]);
 * console.log(ghostsOf(door)); // => [ 'knock', 'knockTwice', 'openTwice' ]
 * ```
 */
export function ghostsOf(object: unknown): string[] {
  if (!isObject(object)) return [];
  const rules = sitesOf(object)
    .flatMap(({ chain }) => chain.list.rules())
    .filter(({ kind }) => kind.effect === 'adds');
  const isGhost = (name: string): boolean =>
    name in object && !isReal(answerOn(object, name, new LookUp(object)));
  const listed = new Set(rules.flatMap((rule) => rule.names ?? rule.list?.(object) ?? []).filter(isGhost));

  const affixes = rules.filter(({ kind }) => kind.hasBase);
  // A host's keys include the ghosts that have been used, affixes too.
  const candidates =
    affixes.length > 0 ? [...listed, ...namesOf(object).filter((name) => !isGhost(name))] : [];
  const methods = candidates.filter((name) => respondsTo(object, name));
  const affixed = affixes.flatMap((rule) => rule.suggest!('', methods)).filter(isGhost);
  return [...new Set([...listed, ...affixed])].sort();
}

/**
 * The real target under all the layers. Anything that is not a layer is returned as it is.
 *
 * @example
 * ```ts
 * import { dynamic, unwrap } from 'ghost-methods';
 *
 * const target = {};
 * console.log(unwrap(dynamic(target, [])) === target); // => true
 * ```
 */
export function unwrap<Value>(object: Value): Unwrapped<Value>;
export function unwrap(object: unknown): unknown {
  return targetOf(object);
}
