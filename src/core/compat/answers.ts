// Earlier releases may be in the same program, and cannot be changed. This folder stacks on them, and has a file
// for each part of the core that meets them. This one reads their layers and ghosts. "Old" marks their shapes.
import { answerOf, NONE } from '../dispatch/answer.js';
import type { LookUp } from '../dispatch/look-up.js';
import type { Answer, Property, Site } from '../dispatch/model.js';
import { askLayer, shared } from '../support/shared.js';

/** An answer of 0.1. `undefined` is none, `null` is hidden, and one without a holder is a ghost. */
export type OldAnswer =
  (Property & { readonly holder?: object; readonly route?: { readonly name: string } }) | undefined | null;

/** A layer of 0.2, or one of 0.1 in that form. */
export interface OldLayer extends Pick<Site, 'self' | 'target' | 'answer'> {
  readonly strict: boolean | RegExp;
  readonly onTarget: boolean;
}

/** The key with which 0.1 asks a proxy for its layer. The layers of every release answer it. */
export const LAYER_1: symbol = /* @__PURE__ */ shared('layer', Symbol());

/** That of 0.2. */
export const LAYER_2: symbol = /* @__PURE__ */ shared('layer.2', Symbol());

/** The answer behind each function that 0.1 placed on an object. */
export const oldOrigins = /* @__PURE__ */ shared('origins', /* @__PURE__ */ new WeakMap<object, OldAnswer>());

/** The nearest layer on or beneath a value, of any release, in the form of 0.2. */
export function oldLayerIn(value: unknown): OldLayer | undefined {
  const first = askLayer<Omit<OldLayer, 'answer'> & { answer(name: string): OldAnswer }>(value, LAYER_1);
  if (!first) return undefined;
  const { self, target, strict, onTarget } = first;
  // Later releases show themselves to 0.1 as their own target.
  if (target === self) return askLayer<OldLayer>(self, LAYER_2);
  return { self, target, strict, onTarget, answer: (name, lookUp) => fromOld(first.answer(name), lookUp) };
}

/** The layer of an earlier release whose proxy this is. */
export function oldLayerOf(value: unknown): OldLayer | undefined {
  const layer = oldLayerIn(value);
  return layer?.self === value && layer?.target !== value ? layer : undefined;
}

/** The answer behind a property that 0.1 made for this name. */
export function oldOriginOf({ value, get }: Property, name: string, lookUp: LookUp): Answer | undefined {
  const origin = oldOrigins.get((get ?? value) as object);
  return origin?.route?.name === name ? fromOld(origin, lookUp) : undefined;
}

/** Translates an answer of 0.1. */
export function fromOld(answer: OldAnswer, lookUp: LookUp): Answer {
  // Its guards cannot be seen from here.
  lookUp.isGuarded = true;
  if (!answer) return NONE;
  return answer.holder ? answerOf('member', answer, answer.holder) : answerOf('foreign', answer);
}
