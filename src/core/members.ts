import type { Member, Method, Property } from './internals.js';
import type { Layer } from './proxy/layer.js';
import { shared } from './support/shared.js';

/** A layer's `get` trap answers this key with the layer, which costs far less than a `WeakMap` of proxies. */
export const LAYER: symbol = shared('layer', Symbol());

/** The member that each function made by `mixin` or `patch` stands for. */
export const origins = shared('origins', new WeakMap<object, Member>());

// The key also reaches a layer through heirs and forwarding proxies, and a foreign proxy may answer or throw.
function nearestLayer(value: unknown): Layer | undefined {
  try {
    const layer = (value as Record<symbol, Layer | undefined> | undefined)?.[LAYER];
    return typeof layer?.onTarget === 'boolean' ? layer : undefined;
  } catch {
    return undefined;
  }
}

/** The layer whose proxy this is. */
export function layerOf(value: unknown): Layer | undefined {
  const layer = nearestLayer(value);
  return layer?.self === value ? layer : undefined;
}

/** The member behind a property that `mixin` or `patch` made for this name. */
export function originOf({ value, get }: Property, name: string): Member | undefined {
  const origin = origins.get((get ?? value) as object);
  // Users copy functions to other names.
  return origin?.route?.name === name ? origin : undefined;
}

/** The source text of a function, or '' for anything else. */
export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

/** Whether a value is a function that can be called. A class counts as data. */
export function isMethod(value: unknown): value is Method {
  return typeof value === 'function' && !(value.prototype && /^class\b/.test(sourceOf(value)));
}

/** An object and its prototypes, nearest first. */
export function lineage(object: object | null): object[] {
  return object ? [object, ...lineage(Reflect.getPrototypeOf(object))] : [];
}

/** Every string key of an object and its prototypes. An overridden one is there twice. */
export function namesOf(object: object): string[] {
  return lineage(object).flatMap(Object.getOwnPropertyNames);
}

/** What a name is on any object, with rules or without. No getter runs. */
export function memberOf(object: object, name: string): Member | undefined {
  if (!(name in object)) return undefined;
  const layer = nearestLayer(object);
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    if (holder === layer?.self) return layer.answer(name) ?? undefined;
    const own: Property | undefined = Reflect.getOwnPropertyDescriptor(holder, name);
    if (own) return originOf(own, name) ?? { value: own.value, get: own.get, set: own.set, holder };
  }
  // Someone else's proxy claims the name. Unless it forwards to a layer, only a read shows what it is.
  return layer?.answer(name) ?? { value: Reflect.get(object, name), holder: object };
}
