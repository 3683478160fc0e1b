import { KINDS } from '../dispatch/kinds.js';
import type { RawRule } from '../dispatch/model.js';
import { maskingProxy } from '../proxy/masking-traps.js';
import { tagOf } from '../support/reflect.js';
import { checkNoOptions } from '../support/check.js';
import type { Noted } from '../types/paths.js';
import type { ExactNames, Pattern, Rule } from '../types/rules.js';
import { compile } from './patterns.js';

/**
 * Removes the matching names beneath it, real or ghost, from reads, `in`, key listings and `send`.
 *
 * @example
 * ```ts
 * import { dynamic, hide } from 'ghost-methods';
 *
 * const user = dynamic({ name: 'Ada', password: 'x', token: 'y' }, [hide(['password', 'token'])]);
 * console.log(JSON.stringify(user)); // => {"name":"Ada"}
 * ```
 */
export function hide<const Given extends Pattern>(
  pattern: Given,
): Rule<unknown, { hidden: ExactNames<Given>; pattern?: Noted<Given>['pattern'] }>;
export function hide(pattern: Pattern, options?: unknown): unknown {
  checkNoOptions('hide', options);
  if (typeof options === 'string' || Array.isArray(options) || tagOf(options) === 'RegExp') {
    throw new TypeError("hide takes one pattern. To hide several names, pass a list: hide(['a', 'b'])");
  }
  return {
    // Taking a reserved name away misleads no tool, but every object is expected to have `toString`.
    ...compile('hide', pattern, (name) => name in Object.prototype),
    kind: KINDS.hide,
    makeProxy: maskingProxy,
    build: () => ({}),
  } satisfies RawRule;
}
