import { checkRules } from '../core/chain.js';
import { checkFunction } from '../core/support/check.js';
import { attach } from '../core/in-place/patch.js';
import type { RawRule } from '../core/internals.js';
import type { Rule } from '../index.js';
import { contextFor } from './context.js';
import { always } from './settle.js';

const scopes = /* @__PURE__ */ contextFor<readonly symbol[]>('refinements');

/** A patch that only `fn` and the asynchronous work it starts can see. It ends when what `fn` returns settles. */
export function refine<Target extends object, Result>(
  object: Target,
  rules: readonly Rule<NoInfer<Target>>[],
  fn: () => Result,
): Result;
export function refine(object: object, rules: unknown, fn: () => unknown): unknown {
  checkRules('refine', rules);
  checkFunction('refine: the last argument', fn);

  // To the resolver, a refinement is one more guard on each rule.
  const scope = Symbol('refine');
  const scoped = rules.map((rule): RawRule => ({
    ...rule,
    when: (match, target) => scopes.getStore()?.includes(scope) && (!rule.when || rule.when(match, target)),
  }));
  const restore = attach('refine', object, scoped);
  return always(() => scopes.run([...(scopes.getStore() ?? []), scope], fn), restore);
}
