// How the library knows its own proxies and functions when it meets them again.
import { shared } from '../support/shared.js';
import type { LookUp } from './look-up.js';
import type { Answer, Property, RuleAnswer, Site } from './model.js';

/** A layer's `get` trap answers this key with the layer, which costs far less than a `WeakMap` of proxies. */
export const LAYER: symbol = shared('layer.2', Symbol());

/** What each Proxy that `mixin` or `patch` put in a prototype chain would answer. */
export const hooks = shared('hooks.2', new WeakMap<object, (name: string, lookUp: LookUp) => Answer>());

/** The answer that each function placed by `mixin` or `patch` stands for. */
export const origins = shared('origins.2', new WeakMap<object, RuleAnswer>());

/** What the nearest layer gives for a key of ours, which also reaches it through heirs and forwarding proxies. */
export function askLayer<Given>(value: unknown, key: symbol): Given | undefined {
  // Someone else's proxy may answer every key, or throw.
  try {
    const layer = (value as Record<symbol, { onTarget?: unknown } | undefined> | undefined)?.[key];
    return typeof layer?.onTarget === 'boolean' ? (layer as Given) : undefined;
  } catch {
    return undefined;
  }
}

/** The layer whose proxy this is. */
export function layerOf<Layer extends Site = Site>(value: unknown): Layer | undefined {
  const layer = askLayer<Layer>(value, LAYER);
  return layer?.self === value ? layer : undefined;
}

/** The answer behind a property that `mixin` or `patch` made for this name. */
export function originOf({ value, get }: Property, name: string): RuleAnswer | undefined {
  const origin = origins.get((get ?? value) as object);
  // Users copy functions to other names.
  return origin?.link.route.name === name ? origin : undefined;
}
