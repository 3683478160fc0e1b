import { checkRules, patchWhile, type RuleArray, type Scope } from '../core/extension.js';
import { checkFunction } from '../core/support/check.js';
import { contextFor } from './context.js';
import { always } from './settle.js';

const scopes = /* @__PURE__ */ contextFor<Scope>('refinements.2');
const current = (): Scope | undefined => scopes.getStore();

/**
 * A patch that only `fn` and the asynchronous work it starts can see. It ends when what `fn` returns settles.
 *
 * @example
 * ```ts
 * import { around } from 'ghost-methods';
 * import { refine } from 'ghost-methods/wrappers';
 *
 * const frozen = [around('now', () => 0)];
 * console.log(refine(Date, frozen, () => Date.now()), Date.now() > 0); // => 0 true
 * ```
 */
export function refine<Target extends object, Result>(
  object: Target,
  rules: RuleArray<NoInfer<Target>>,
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
