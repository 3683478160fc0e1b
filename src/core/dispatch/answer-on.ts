import { oldLayerIn, oldOriginOf } from '../compat/answers.js';
import { ownProperty } from '../support/reflect.js';
import { askLayer } from '../support/shared.js';
import { answerOf, isFound, isReal, NONE } from './answer.js';
import type { LookUp } from './look-up.js';
import type { Answer, Site } from './model.js';
import { hooks, isChain, LAYER, originOf } from './provenance.js';

/** What a name means on any object, with rules or without. No member's getter runs, and a hidden name is none. */
export function answerOn(object: object, name: string, lookUp: LookUp): Answer {
  const answer = search(object, name, lookUp);
  return isFound(answer) ? answer : NONE;
}

// Our own proxies are asked directly. Through their traps, the look-up would be left behind.
function search(object: object, name: string, lookUp: LookUp): Answer {
  const layer = askLayer<Site>(object, LAYER);
  if (layer?.self === object) return layer.answer(name, lookUp);
  const oldLayer = oldLayerIn(object);
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    if (holder === layer?.self) return layer.answer(name, lookUp);
    if (holder === oldLayer?.self) return oldLayer.answer(name, lookUp);
    // Someone else's proxy on the way may deny a member.
    const hooked = hooks.get(holder)?.(name, lookUp);
    if (hooked) return isReal(hooked) && !(name in object) ? NONE : hooked;
    const own = ownProperty(holder, name);
    if (!own) continue;
    if (!(name in object)) return NONE;
    return originOf(own, name) ?? oldOriginOf(own, name, lookUp) ?? answerOf('member', own, holder);
  }
  if (!(name in object)) return NONE;

  // Some other proxy claims the name. Unless it forwards to a layer, only a read shows what it is.
  const forwarded = (layer ?? oldLayer)?.answer(name, lookUp) ?? NONE;
  if (isFound(forwarded)) return forwarded;
  const value: unknown = Reflect.get(object, name);
  // A chain claims every name. As members, they would leave none to the rules above it.
  return isChain(object) ? answerOf('foreign', { value }) : answerOf('member', { value }, object);
}
