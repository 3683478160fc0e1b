import { oldLayerOf } from './first-release.js';
import type { Site } from './model.js';
import { layerOf } from './provenance.js';

/** The real target under all the layers of any release, or the value itself if it is no layer. */
export function targetOf(value: unknown): unknown {
  const layer = layerOf<Site & { readonly real: object }>(value);
  if (layer) return layer.real;
  const oldLayer = oldLayerOf(value);
  return oldLayer ? targetOf(oldLayer.target) : value;
}
