// Rules in place work by changing properties, so they cannot reach what someone else's Proxy gives by itself.
import { isSendable } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { LookUp } from '../dispatch/look-up.js';
import type { RawRule } from '../dispatch/model.js';
import { attempt, isMethod, namesOf, ownProperty } from '../support/reflect.js';
import { show } from '../support/show.js';

interface Runtime {
  process?: {
    getBuiltinModule?(id: 'node:util'): { types?: { isProxy?(value: unknown): boolean } } | undefined;
  };
}

function givesMethod(object: object | null, name: string): boolean {
  return isMethod(attempt<unknown>(() => object && Reflect.get(object, name)));
}

function givesUndescribedMethod(object: object, name: string): boolean {
  const own = ownProperty(object, name);
  if (own) return 'value' in own && !isMethod(own.value) && givesMethod(object, name);
  const parent = Reflect.getPrototypeOf(object);
  return !(parent && name in parent) && givesMethod(object, name) && !givesMethod(parent, name);
}

// Its names cannot be found at all. Only Node's own test tells it from an empty object.
function isBlankProxy(object: object): boolean {
  if (!(globalThis as Runtime).process?.getBuiltinModule?.('node:util')?.types?.isProxy?.(object))
    return false;
  const hasMethod = namesOf(object).some((name) => isSendable(name, answerOn(object, name, new LookUp())));
  return !hasMethod && Object.keys(object).length === 0;
}

/** Throws if one of the rules would miss a method of the object in silence. */
export function checkReachable(caller: string, object: object, rules: readonly RawRule[]): void {
  const refusal = (what: string): TypeError =>
    new TypeError(`${caller}: the target is a Proxy that gives ${what} by itself; use dynamic()`);
  for (const { kind, names, match } of rules) {
    if (kind.effect === 'adds' && !kind.hasBase) continue;
    const concerned =
      names ?? Object.getOwnPropertyNames(object).filter((name) => kind.hasBase || match(name).length > 0);
    const missed = concerned.find((name) => givesUndescribedMethod(object, name));
    if (missed !== undefined) throw refusal(show(missed));
    if (!names && isBlankProxy(object)) throw refusal('its methods');
  }
}
