import { checkRules, patchWhile, type Scope } from '../core/extension.js';
import { checkFunction } from '../core/support/check.js';
import type { Rule } from '../index.js';
import { contextFor } from './context.js';
import { always } from './settle.js';

const scopes = /* @__PURE__ */ contextFor<Scope>('refinements.2');
const current = (): Scope | undefined => scopes.getStore();

/** A patch that only `fn` and the asynchronous work it starts can see. It ends when what `fn` returns settles. */
export function refine<Target extends object, Result>(
  object: Target,
  rules: readonly Rule<NoInfer<Target>>[],
  fn: () => Result,
): Result;
export function refine(object: object, rules: unknown, fn: () => unknown): unknown {
  checkRules('refine', rules);
  checkFunction('refine: the last argument', fn);

  const scope: Scope = { outer: current() };
  const apply = (): (() => void) => patchWhile('refine', object, rules, scope, current);
  let restore = apply();
  return always(
    () => scopes.run(scope, fn),
    () => restore(),
    () => (restore = apply()),
  );
}
