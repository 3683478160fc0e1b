import { ownProperty } from '../support/reflect.js';
import { answerOf, isFound, NONE } from './answer.js';
import { fromOld, OLD_LAYER, type OldLayer, oldOriginOf } from './first-release.js';
import type { LookUp } from './look-up.js';
import type { Answer, Property, Site } from './model.js';
import { askLayer, hooks, LAYER, originOf } from './provenance.js';

/** What a name means on any object, with rules or without. No getter runs, and a hidden name is none. */
export function answerOn(object: object, name: string, lookUp: LookUp): Answer {
  const answer = search(object, name, lookUp);
  return isFound(answer) ? answer : NONE;
}

// Our own proxies are asked directly. Through their traps, the look-up would be left behind.
function search(object: object, name: string, lookUp: LookUp): Answer {
  const layer = askLayer<Site>(object, LAYER);
  const oldLayer = askLayer<OldLayer>(object, OLD_LAYER);
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    if (holder === layer?.self) return layer.answer(name, lookUp);
    if (holder === oldLayer?.self) return fromOld(oldLayer.answer(name), lookUp);
    const hook = hooks.get(holder);
    if (hook) return hook(name, lookUp);
    const own = ownProperty(holder, name);
    // Someone else's proxy on the way may deny the name.
    if (own) return name in object ? answerBehind(own, holder, name, lookUp) : NONE;
  }
  if (!(name in object)) return NONE;

  // Someone else's proxy claims the name. Unless it forwards to a layer, only a read shows what it is.
  const forwarded = layer?.answer(name, lookUp) ?? fromOld(oldLayer?.answer(name), lookUp);
  return isFound(forwarded) ? forwarded : answerOf('member', { value: Reflect.get(object, name) }, object);
}

function answerBehind(own: Property, holder: object, name: string, lookUp: LookUp): Answer {
  const origin = originOf(own, name);
  if (origin) return origin;
  const oldOrigin = oldOriginOf(own, name);
  return oldOrigin ? fromOld(oldOrigin, lookUp) : answerOf('member', own, holder);
}
