import { KINDS } from '../dispatch/kinds.js';
import { methodFor, type Onward } from '../dispatch/method.js';
import type { Link, RawHandler, RawRule } from '../dispatch/model.js';
import { check, checkFunction, checkOptions } from '../support/check.js';
import { tagOf } from '../support/reflect.js';
import { show } from '../support/show.js';
import type { GetterCall } from '../types/beneath.js';
import type { Call, Names, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { compileWithOptions } from './options.js';

// `next` reaches the same accessor of an attribute beneath.
function toAccessor(link: Link, side: 'get' | 'set'): Onward {
  return { next: (self) => link.below(self)[side] ?? link.next(self) };
}

const refuse: RawHandler = ({ name }) => {
  throw new TypeError(`Cannot assign ${show(name)}: its attribute has no set`);
};

/**
 * A ghost property: `get` runs on each read and `set` on assignment. A real member of that name wins over it.
 *
 * @example
 * ```ts
 * import { attribute, dynamic } from 'ghost-methods';
 *
 * const box = dynamic({ side: 3 }, [attribute('area', { get: ({ self }) => self.side ** 2 })]);
 * console.log(box.area); // => 9
 * ```
 */
export function attribute<const Given extends Pattern, Value, Self = object, Keys = 'get'>(
  pattern: Given,
  accessors: {
    get: (call: GetterCall<Self, NoInfer<Given>>) => Value;
    set?: (call: Call<Self, NoInfer<Given>>, value: Value) => void;
  } & { [Key in Keys & PropertyKey]: unknown },
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { properties: Names<Given>; value: Value; writable: 'set' extends Keys ? true : false }>;
export function attribute(pattern: Pattern, accessors: unknown, options?: unknown): unknown {
  const compiled = compileWithOptions('attribute', pattern, options);
  check(tagOf(accessors) === 'Object', 'attribute: the accessors', 'an object such as { get }', accessors);
  checkOptions('attribute', accessors, ['get', 'set']);
  const { get, set = refuse } = accessors as { get: RawHandler; set?: RawHandler };
  checkFunction('attribute: get', get);
  checkFunction('attribute: set', set);
  return {
    ...compiled,
    kind: KINDS.attribute,
    build: (link) => ({
      get: methodFor(link, get, toAccessor(link, 'get')),
      set: methodFor(link, set, toAccessor(link, 'set')),
    }),
  } satisfies RawRule;
}
