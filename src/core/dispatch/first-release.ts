// Release 0.1 may be in the same program, and cannot be changed. This reads its layers and ghosts. The files of
// this name in ../proxy and ../in-place show ours to it. "Old" marks its shapes.
import { shared } from '../support/shared.js';
import { answerOf, NONE } from './answer.js';
import type { LookUp } from './look-up.js';
import type { Answer, Property } from './model.js';
import { askLayer } from './provenance.js';

/** Its form of an answer. `undefined` is none, `null` is hidden, and one without a holder is a ghost. */
export type OldAnswer =
  (Property & { readonly holder?: object; readonly route?: { readonly name: string } }) | undefined | null;

/** What its layers give for `OLD_LAYER`. */
export interface OldLayer {
  readonly self: object;
  readonly target: object;
  readonly strict: boolean | RegExp;
  readonly onTarget: boolean;
  answer(name: string): OldAnswer;
}

/** Its key for asking a proxy for its layer. */
export const OLD_LAYER: symbol = shared('layer', Symbol());

/** The answer behind each function that it placed on an object. */
export const oldOrigins = shared('origins', new WeakMap<object, OldAnswer>());

/** The layer of the first release whose proxy this is. Ours answer too, with themselves as the target. */
export function oldLayerOf(value: unknown): OldLayer | undefined {
  const layer = askLayer<OldLayer>(value, OLD_LAYER);
  return layer?.self === value && layer?.target !== value ? layer : undefined;
}

/** The answer behind a property that the first release made for this name. */
export function oldOriginOf({ value, get }: Property, name: string): OldAnswer {
  const origin = oldOrigins.get((get ?? value) as object);
  return origin?.route?.name === name ? origin : undefined;
}

/** Translates one of its answers. */
export function fromOld(answer: OldAnswer, lookUp: LookUp): Answer {
  // Its guards cannot be seen from here.
  lookUp.isGuarded = true;
  if (!answer) return NONE;
  return answer.holder ? answerOf('member', answer, answer.holder) : answerOf('foreign', answer);
}
