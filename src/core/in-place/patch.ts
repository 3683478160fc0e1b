import { checkNoOptions } from '../support/check.js';
import type { RuleArray } from '../types/dynamic.js';
import type { Patch } from '../types/rules.js';
import { attach } from './attach.js';

/**
 * Applies rules in place to a prototype, a class or one object, until the patch is restored.
 *
 * @example
 * ```ts
 * import { around, patch } from 'ghost-methods';
 *
 * const stopped = patch(Date, [around('now', () => 0)]);
 * console.log(Date.now()); // => 0
 * stopped.restore();
 * ```
 */
export function patch<Target extends object>(object: Target, rules: RuleArray<NoInfer<Target>>): Patch;
export function patch(object: unknown, rules: unknown, options?: unknown): Patch {
  checkNoOptions('patch', options);
  const restore = attach('patch', object, rules);
  // Where the runtime has no `Symbol.dispose`, compilers of `using` look for this registered symbol.
  const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
  return { restore, [dispose]: restore };
}
