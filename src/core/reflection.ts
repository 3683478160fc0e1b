import { isFound, NONE } from './dispatch/answer.js';
import { answerOn } from './dispatch/answer-on.js';
import { chainAt } from './dispatch/chain.js';
import { noMethod, patternOf } from './dispatch/errors.js';
import { passesGuard } from './dispatch/guards.js';
import { LookUp } from './dispatch/look-up.js';
import type { Answer } from './dispatch/model.js';
import { isSendable } from './dispatch/sendable.js';
import { targetOf } from './dispatch/target-of.js';
import { sitesOf } from './in-place/registry.js';
import { check } from './support/check.js';
import { isObject } from './support/reflect.js';
import type { Unwrapped } from './types/layered.js';
import type { Explanation, RuleKind } from './types/rules.js';

function answerOnAny(value: unknown, name: unknown): Answer {
  if (value === undefined || value === null || typeof name !== 'string') return NONE;
  const object = Object(value) as object;
  return name in object ? answerOn(object, name, new LookUp()) : NONE;
}

/** Whether an object has a method of this name, real or ghost. Safe for a name that came from a request. */
export function respondsTo(object: unknown, name: string): boolean {
  return isSendable(name, answerOnAny(object, name));
}

/** Calls a method by name. Throws `NoMethodError` exactly where `respondsTo` is false. */
export function send(object: unknown, name: string, ...args: unknown[]): unknown {
  // Read as usual, so that every proxy on the way has its say.
  const method = respondsTo(object, name) ? (object as Record<string, unknown>)[name] : undefined;
  if (typeof method === 'function') return Reflect.apply(method, object, args);
  const text = typeof name === 'string' ? name : `<${typeof name}>`;
  throw noMethod(object, text, isObject(object) ? sitesOf(object) : []);
}

/** What would answer to a name, in the order that `next` passes through. Empty where nothing would. */
export function explain(object: unknown, name: string): Explanation[] {
  check(typeof name === 'string', 'explain: the name', 'a string', name);
  return explainFrom(answerOnAny(object, name));
}

function explainFrom(answer: Answer): Explanation[] {
  const { link } = answer;
  if (!link) return isFound(answer) ? [{ kind: 'member', layer: undefined, pattern: undefined }] : [];

  const { rule } = link.step;
  // The `next` of a suffix or a prefix goes to another name.
  const rest = rule.kind.hasBase ? [] : explainFrom(link.below());
  if (rule.kind.effect === 'wraps' && !passesGuard(link.step, link.route.site)) return rest;
  return [
    { kind: rule.kind.name as RuleKind, layer: chainAt(link).label, pattern: patternOf(rule) },
    ...rest,
  ];
}

/** The real target under all the layers. Anything that is not a layer is returned as it is. */
export function unwrap<Value>(object: Value): Unwrapped<Value>;
export function unwrap(object: unknown): unknown {
  return targetOf(object);
}
