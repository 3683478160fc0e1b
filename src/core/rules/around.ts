import { asRead } from '../dispatch/as-read.js';
import { KINDS } from '../dispatch/kinds.js';
import { modelledOn, wrapperFor } from '../dispatch/method.js';
import type { Link, RawHandler, RawRule } from '../dispatch/model.js';
import { isNeverWrapped } from '../dispatch/reserved.js';
import { showsMember } from '../dispatch/resolve.js';
import { showThrough } from '../dispatch/show-through.js';
import { maskingProxy } from '../proxy/masking-traps.js';
import { checkFunction } from '../support/check.js';
import { isMethod, type Method } from '../support/reflect.js';
import type { CallFirst, Instead } from '../types/hints.js';
import type { Noted } from '../types/paths.js';
import type { AroundHandler, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { wrapGetter } from './around-getter.js';
import { compileWithOptions } from './options.js';

function wrap(link: Link, handler: RawHandler): Method {
  const { value: real, tag } = link.route.beneath;
  const wrapper = modelledOn(link.below().value, link, (onward) => wrapperFor(link, handler, onward));
  const showsReal = isMethod(real) && (tag === 'foreign' || showsMember(link.route));
  wrapper.prototype = showsReal ? (real.prototype as unknown) : undefined;
  if (showsReal) showThrough(wrapper, real);
  return wrapper;
}

/**
 * Wraps each matching method beneath it, real or ghost, as Ruby's `prepend` does. It creates no name.
 *
 * @example
 * ```ts
 * import { around, dynamic } from 'ghost-methods';
 *
 * const shop = { price: (count: number) => count * 4 };
 * const sale = dynamic(shop, [around('price', ({ next }, count) => next(count) / 2)]);
 * console.log(sale.price(3)); // => 6
 * ```
 */
export function around<const Given extends Pattern, Self = object>(
  pattern: Given,
  handler: Instead<CallFirst> | AroundHandler<Self, NoInfer<Given>>,
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { wraps: true; pattern?: Noted<Given>['pattern'] }>;
export function around(pattern: Pattern, handler: unknown, options?: unknown): unknown {
  const compiled = compileWithOptions('around', pattern, options, isNeverWrapped);
  checkFunction('around: the handler', handler);
  return {
    ...compiled,
    kind: KINDS.around,
    makeProxy: maskingProxy,
    asRead,
    wrapGetter,
    build: (link) => ({ value: wrap(link, handler as RawHandler) }),
  } satisfies RawRule;
}
