import { chainOf, ownerIn } from '../dispatch/chain.js';
import { oldLayerOf } from '../dispatch/first-release.js';
import type { Owner, RawRule } from '../dispatch/model.js';
import { layerOf } from '../dispatch/provenance.js';
import { targetOf } from '../dispatch/target-of.js';
import type { DynamicOptions } from '../types/rules.js';
import { AddingTraps } from './adding-traps.js';
import { Layer } from './layer.js';
import { needsTarget } from './receiver.js';

/** Makes the proxy of a new layer. Over an older one it takes that one's rules and target, so they are one Proxy. */
export function addLayer(
  object: object,
  rules: readonly RawRule[],
  options: DynamicOptions,
  owner?: Owner,
): object {
  const older = layerOf<Layer>(object);
  const target = older?.target ?? object;
  const inherited = older ?? oldLayerOf(object);
  const real = inherited ? (targetOf(object) as object) : object;
  const { name, strict = inherited?.strict ?? false, receiver } = options;
  const label = name === '' ? undefined : name;

  let onTarget = receiver === 'target';
  if (receiver === undefined && inherited) onTarget = inherited.onTarget;
  else if (receiver === undefined || receiver === 'auto') onTarget = needsTarget(target);

  const chain = chainOf(rules, older?.chain, label, owner);
  const layer = new Layer(target, real, chain, label ?? older?.name, strict, onTarget);
  layer.self =
    ownerIn(chain)?.makeProxy(layer) ??
    chain.list.makeProxy?.(layer) ??
    new Proxy(target, new AddingTraps(layer));
  return layer.self;
}
