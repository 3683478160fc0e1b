// Shows a layer to release 0.1, so that its `dynamic` stacks on it.
import { isFound } from '../dispatch/answer.js';
import type { OldLayer } from '../dispatch/first-release.js';
import { LookUp } from '../dispatch/look-up.js';
import type { CompiledPattern } from '../dispatch/model.js';
import type { Layer } from './layer.js';

type OldRule = CompiledPattern & { readonly layer?: unknown };

// It puts its rules in front of the chain of the layer beneath, so it is lent an empty one of its own form.
function oldChain(rules: readonly OldRule[]): object {
  return {
    rule: rules[0],
    layer: rules.find(({ layer }) => layer)?.layer,
    get older() {
      return oldChain(rules.slice(1));
    },
    rules: () => rules,
    with: (newer: readonly OldRule[]) => oldChain([...newer, ...rules]),
    steps: (name: string) => rules.flatMap((rule) => rule.match(name).map((match) => ({ rule, match }))),
  };
}

/** A layer as one of that release with no rules, whose target is our proxy. */
export function asOldLayer(layer: Layer): OldLayer & { chain: object } {
  const { self, strict, onTarget } = layer;
  return {
    self,
    target: self,
    strict,
    onTarget,
    chain: oldChain([]),
    answer(name) {
      const answer = layer.answer(name, new LookUp());
      return isFound(answer) ? answer : undefined;
    },
  };
}
