import { isReserved } from '../dispatch/reserved.js';
import { check, checkFunction, checkOptions } from '../support/check.js';
import type { Chained, ChainHandler, Spare } from '../types/chain.js';
import { Segment } from './segment.js';

/**
 * A client with no target. Each read adds a segment to a path, and a call runs the handler with that path.
 *
 * @example
 * ```ts
 * import { chain } from 'ghost-methods';
 *
 * interface Routes {
 *   users: { list(input: { limit: number }): string };
 * }
 * const api = chain<Routes>(({ path }, input) => `/${path.join('/')} ${JSON.stringify(input)}`);
 *
 * console.log(api.users.list({ limit: 2 })); // => /users/list {"limit":2}
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no shape, every path is allowed
export function chain<Shape = any>(
  handler: ChainHandler,
  options?: { readonly reserved?: undefined },
): Chained<Shape>;
/**
 * A chain in which `reserved` takes the place of the usual reserved names. To reserve a name that is not one of
 * those, or that `Shape` has, give it as the second type argument too.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
export function chain<Shape = any, Name extends string = Spare<Shape>>(
  handler: ChainHandler,
  options: { readonly reserved: readonly Name[] },
): Chained<Shape, Name>;
export function chain(handler: ChainHandler, options?: { readonly reserved?: readonly string[] }): unknown {
  checkFunction('chain: the handler', handler);
  if (options !== undefined) checkOptions('chain', options, ['reserved']);
  const reserved = options?.reserved;
  return new Segment({
    handler,
    isReserved: reserved === undefined ? isReserved : reserving(reserved),
    kept: [],
  }).proxy;
}

function reserving(names: readonly string[]): (name: string) => boolean {
  const isList = Array.isArray(names) && names.every((name) => typeof name === 'string');
  check(isList, 'chain: reserved', 'an array of strings', names);
  const listed = new Set(names);
  return (name) => listed.has(name) || name in Object.prototype;
}
