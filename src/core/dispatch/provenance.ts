// How the library knows its own proxies and functions when it meets them again.
import { oldLayerOf } from '../compat/answers.js';
import { attempt } from '../support/reflect.js';
import { askLayer, shared } from '../support/shared.js';
import type { LookUp } from './look-up.js';
import type { Answer, Property, RuleAnswer, Site } from './model.js';

/** A layer's `get` trap answers this key with the layer, which costs far less than a `WeakMap` of proxies. */
export const LAYER: symbol = /* @__PURE__ */ shared('layer.3', Symbol());

/** What each Proxy that `mixin` or `patch` put in a prototype chain would answer. */
export const hooks = /* @__PURE__ */ shared(
  'hooks.2',
  /* @__PURE__ */ new WeakMap<object, (name: string, lookUp: LookUp) => Answer>(),
);

/** The answer that each function placed by `mixin` or `patch` stands for. */
export const origins = /* @__PURE__ */ shared('origins.2', /* @__PURE__ */ new WeakMap<object, RuleAnswer>());

/** For each getter that `forward` made, wrapped or not, the way from `self` to the object that it reads. */
export const forwarders = /* @__PURE__ */ shared(
  'forwarders.3',
  /* @__PURE__ */ new WeakMap<object, (self: unknown) => unknown>(),
);

/** Whether a value is a `chain`, or a layer over one. */
export function isChain(value: unknown): boolean {
  return (
    typeof value === 'function' &&
    attempt<unknown>(() => Reflect.get(value, Symbol.for('ghost-methods.chain'))) === true
  );
}

/** The layer whose proxy this is. */
export function layerOf<Layer extends Site = Site>(value: unknown): Layer | undefined {
  const layer = askLayer<Layer>(value, LAYER);
  return layer?.self === value ? layer : undefined;
}

/** The real target under all the layers of any release, or the value itself if it is no layer. */
export function targetOf(value: unknown): unknown {
  const layer = layerOf<Site & { readonly real: object }>(value);
  if (layer) return layer.real;
  const oldLayer = oldLayerOf(value);
  return oldLayer ? targetOf(oldLayer.target) : value;
}

/** The answer behind a property that `mixin` or `patch` made for this name. */
export function originOf({ value, get }: Property, name: string): RuleAnswer | undefined {
  const origin = origins.get((get ?? value) as object);
  // Users copy functions to other names.
  return origin?.link.route.name === name ? origin : undefined;
}
