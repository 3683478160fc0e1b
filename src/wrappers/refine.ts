import { checkRules, patchWhile } from '../core/extension.js';
import { checkFunction } from '../core/support/check.js';
import type { Rule } from '../index.js';
import { contextFor } from './context.js';
import { always } from './settle.js';

const scopes = /* @__PURE__ */ contextFor<readonly symbol[]>('refinements');

// With no method of arrays, since that may be the very method that is refined.
function isInside(scope: symbol): boolean {
  const current = scopes.getStore() ?? [];
  for (let index = 0; index < current.length; index++) if (current[index] === scope) return true;
  return false;
}

/** A patch that only `fn` and the asynchronous work it starts can see. It ends when what `fn` returns settles. */
export function refine<Target extends object, Result>(
  object: Target,
  rules: readonly Rule<NoInfer<Target>>[],
  fn: () => Result,
): Result;
export function refine(object: object, rules: unknown, fn: () => unknown): unknown {
  checkRules('refine', rules);
  checkFunction('refine: the last argument', fn);

  const scope = Symbol('refine');
  const apply = (): (() => void) => patchWhile('refine', object, rules, () => isInside(scope));
  let restore = apply();
  return always(
    () => scopes.run([...(scopes.getStore() ?? []), scope], fn),
    () => restore(),
    () => (restore = apply()),
  );
}
