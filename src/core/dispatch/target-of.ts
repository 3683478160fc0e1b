import { oldLayerOf } from './first-release.js';
import { layerOf } from './provenance.js';

/** The real target under all the layers of any release, or the value itself if it is no layer. */
export function targetOf(value: unknown): unknown {
  const layer = layerOf(value) ?? oldLayerOf(value);
  return layer ? targetOf(layer.target) : value;
}
