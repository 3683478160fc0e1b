import { oldLayerOf } from '../compat/answers.js';
import type { Owner, RawRule } from '../dispatch/model.js';
import { layerOf, targetOf } from '../dispatch/provenance.js';
import { chainOf, ownerIn } from '../dispatch/rule-list.js';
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
  const beneath = layerOf<Layer>(object);
  // A layer of `deep` does more than follow its rules, so it stays a proxy of its own.
  const older = beneath?.path ? undefined : beneath;
  const target = older?.target ?? object;
  const inherited = beneath ?? oldLayerOf(object);
  const real = inherited ? (targetOf(object) as object) : object;
  const { name, strict = inherited?.strict ?? false, receiver } = options;
  const label = name === '' ? undefined : name;

  let onTarget = receiver === 'target';
  // `deep` sees to that itself, and its handlers should get the outermost layer.
  if (target !== real && layerOf(target)) onTarget = false;
  else if (receiver === undefined && inherited) onTarget = inherited.onTarget;
  else if (receiver === undefined || receiver === 'auto') onTarget = needsTarget(target);

  const chain = chainOf(rules, older?.chain, label, owner);
  const layer = new Layer(target, real, chain, label ?? beneath?.name, strict, onTarget);
  layer.self =
    ownerIn(chain)?.makeProxy(layer) ??
    chain.list.makeProxy?.(layer) ??
    new Proxy(target, new AddingTraps(layer));
  return layer.self;
}
