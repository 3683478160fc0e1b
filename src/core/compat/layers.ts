// Shows a layer to earlier releases, so that their `dynamic` stacks on it. They would take over its rules and its
// target, and run those in their own way. So they see a layer with no rules, whose target is our proxy.
import { isFound } from '../dispatch/answer.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, CompiledPattern, RawRule, RuleList } from '../dispatch/model.js';
import { chainOf } from '../dispatch/rule-list.js';
import type { Layer } from '../proxy/layer.js';
import { LAYER_1, LAYER_2 } from './answers.js';

type OldRule = CompiledPattern & { readonly layer?: unknown };

// 0.1 puts its rules in front of the chain of the layer beneath, so it is lent an empty one of its own form.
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

// 0.2 makes its list from that of the layer beneath, and asks it whether some rule wraps or hides.
function oldList(list: RuleList): object {
  return {
    size: list.size,
    masks: list.rules().some(({ kind }) => kind.effect !== 'adds'),
    rules: () => list.rules(),
    with: (rules: readonly RawRule[]) => oldList(list.with(rules)),
    steps: (name: string) => list.steps(name),
  };
}

/** What a layer gives for a key, if that is how an earlier release asks for its layer. */
export function asOldLayer(layer: Layer, key: symbol): object | undefined {
  if (key !== LAYER_1 && key !== LAYER_2) return undefined;
  const { self, real, name, strict, onTarget } = layer;
  const shown = { self, target: self, real, name, strict, onTarget };
  if (key === LAYER_2) {
    const answer = (asked: string, lookUp: LookUp): Answer => layer.answer(asked, lookUp);
    return { ...shown, chain: { list: oldList(chainOf([]).list) }, answer };
  }
  return {
    ...shown,
    chain: oldChain([]),
    answer(asked: string) {
      const answer = layer.answer(asked, new LookUp());
      return isFound(answer) ? answer : undefined;
    },
  };
}
