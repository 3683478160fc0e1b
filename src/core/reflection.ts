import { check, isObject } from './support/check.js';
import type { Unwrapped } from './types/dynamic.js';
import { noMethod } from './errors.js';
import { accepts } from './guards.js';
import { sitesOf } from './in-place/sites.js';
import type { Member } from './internals.js';
import { layerOf, memberOf } from './members.js';
import type { Route } from './resolver.js';
import { isSendable } from './sendable.js';
import type { Explanation, RuleKind } from './types/rules.js';

function lookUp(object: unknown, name: unknown): Member | undefined {
  return object === undefined || object === null || typeof name !== 'string'
    ? undefined
    : memberOf(Object(object) as object, name);
}

/** Whether an object has a method of this name, real or ghost. Safe for a name that came from a request. */
export function respondsTo(object: unknown, name: string): boolean {
  return isSendable(name, lookUp(object, name));
}

/** Calls a method by name. Throws `NoMethodError` exactly where `respondsTo` is false. */
export function send(object: unknown, name: string, ...args: unknown[]): unknown {
  // Read as usual, so that every proxy on the way has its say.
  const method = respondsTo(object, name) && (object as Record<string, unknown>)[name];
  if (typeof method === 'function') return Reflect.apply(method, object, args);
  const text = typeof name === 'string' ? name : `<${typeof name}>`;
  throw noMethod(object, text, isObject(object) ? sitesOf(object) : []);
}

/** What would answer to a name, in the order that `next` passes through. Empty where nothing would. */
export function explain(object: unknown, name: string): Explanation[] {
  check(typeof name === 'string', 'explain: the name', 'a string', name);
  return explainFrom(lookUp(object, name));
}

function explainFrom(member: Member | undefined | null): Explanation[] {
  if (!member) return [];
  const { route, index = 0 } = member;
  if (!route) return [{ kind: 'member', layer: undefined, pattern: undefined }];

  const { rule } = route.steps[index];
  // The `next` of a suffix or a prefix goes to another name.
  const rest = rule.applies ? [] : explainFrom(route.after(index));
  if (rule.kind === 'around' && !accepts(route.site, route.steps[index])) return rest;
  return [{ kind: rule.kind as RuleKind, layer: layerName(route, index), pattern: rule.pattern }, ...rest];
}

function layerName({ site, steps }: Route, index: number): string | undefined {
  const { rule, match } = steps[index];
  // One rule can be in several layers, so its place is found by counting the times that it comes first.
  let earlier = steps
    .slice(0, index)
    .filter((step) => step.rule === rule && step.match.name === match.name).length;
  let { chain, label } = site;
  for (let inside = false; ; chain = chain.older!) {
    while (label?.beneath === chain) [label, inside] = [label.older, false];
    inside ||= label?.chain === chain;
    if (chain.rule === rule && !earlier--) return inside ? (label?.name ?? label?.caller) : undefined;
  }
}

/** The real target under all the layers. Anything that is not a layer is returned as it is. */
export function unwrap<Value>(object: Value): Unwrapped<Value>;
export function unwrap(object: unknown): unknown {
  return layerOf(object)?.target ?? object;
}
