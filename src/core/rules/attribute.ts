import { check, checkFunction, checkOptions, show, tagOf } from '../support/check.js';
import type { RawHandler, RawRule } from '../internals.js';
import { callNext, methodFor, type Proceed } from '../invoke.js';
import { compile } from '../patterns.js';
import type { Call, Names, Pattern, Rule, RuleOptions } from '../types/rules.js';
import { guardOf } from './guard.js';

// `next` reaches the same accessor of an attribute beneath.
function nextAccessor(side: 'get' | 'set'): Proceed {
  return (route, index, self, args) => {
    const accessor = route.after(index)?.[side];
    return accessor ? (Reflect.apply(accessor, self, args) as unknown) : callNext(route, index, self, args);
  };
}

const refuse: RawHandler = ({ name }) => {
  throw new TypeError(`Cannot assign ${show(name)}: its attribute has no set`);
};

/** A ghost property: `get` runs on each read and `set` on assignment. A real member of that name wins over it. */
export function attribute<const Given extends Pattern, Value, Self = object, Keys = 'get'>(
  pattern: Given,
  accessors: {
    get: (call: Call<Self, NoInfer<Given>>) => Value;
    set?: (call: Call<Self, NoInfer<Given>>, value: Value) => void;
  } & { [Key in Keys & PropertyKey]: unknown },
  options?: RuleOptions<Self, NoInfer<Given>>,
): Rule<Self, { properties: Names<Given>; value: Value; writable: 'set' extends Keys ? true : false }>;
export function attribute(pattern: Pattern, accessors: unknown, options?: unknown): unknown {
  const matcher = compile('attribute', pattern);
  check(tagOf(accessors) === 'Object', 'attribute: the accessors', 'an object such as { get }', accessors);
  checkOptions('attribute', accessors, ['get', 'set']);
  const { get, set = refuse } = accessors as { get: RawHandler; set?: RawHandler };
  checkFunction('attribute: get', get);
  checkFunction('attribute: set', set);
  return {
    ...matcher,
    kind: 'attribute',
    when: guardOf('attribute', options),
    define: (route, index) => ({
      get: methodFor(route, index, get, nextAccessor('get')).value,
      set: methodFor(route, index, set, nextAccessor('set')).value,
    }),
  } satisfies RawRule;
}
