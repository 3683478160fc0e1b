import { askerOf } from '../dispatch/base.js';
import { KINDS } from '../dispatch/kinds.js';
import type { RawRule } from '../dispatch/model.js';
import { forwarders } from '../dispatch/provenance.js';
import { exemptionFor } from '../dispatch/reserved.js';
import { retargeter } from '../proxy/retarget.js';
import { checkFunction, checkNoOptions } from '../support/check.js';
import { attempt, isMethod, isObject, type Method, namesOf } from '../support/reflect.js';
import type { Rule } from '../types/rules.js';
import { matchOf, openEnded } from './patterns.js';

// With these two, awaiting or serialising the object would give the other one in its place.
const isExempt = /* @__PURE__ */ exemptionFor(['then', 'toJSON']);

const binders = new WeakMap<object, (key: string, method: Method) => Method>();

// The same function at each read, so that a listener can be removed.
function boundTo(other: unknown, name: string, method: Method): Method {
  let bind = binders.get(other as object);
  if (!bind) {
    bind = retargeter((real, _, args) => Reflect.apply(real, other, args));
    if (isObject(other)) binders.set(other, bind);
  }
  return bind(name, method);
}

function has(other: unknown, name: string): boolean {
  if (other === undefined || other === null) return false;
  const object = Object(other) as Record<string, unknown>;
  return name in object || isMethod(attempt(() => object[name]));
}

/**
 * Reads each name that the object lacks from `to(self)`, like Rails' `delegate_missing_to`. Methods run on that object.
 *
 * @example
 * ```ts
 * import { dynamic, forward } from 'ghost-methods';
 *
 * const presenter = dynamic({ user: { name: 'Ada' } }, [forward((self) => self.user)]);
 * console.log(presenter.name, 'age' in presenter); // => Ada false
 * ```
 */
export function forward<Self, To>(to: (self: Self) => To): Rule<Self, { forwards: To }>;
export function forward(to: (self: unknown) => unknown, options?: unknown): unknown {
  checkNoOptions('forward', options);
  checkFunction('forward: the argument', to);

  // While `to` reads an object, a name that is missing there must not ask `to` again.
  const asking = new Set<unknown>();
  function otherOf(self: unknown): unknown {
    if (asking.has(self)) return undefined;
    asking.add(self);
    try {
      return to(self);
    } finally {
      asking.delete(self);
    }
  }

  return {
    kind: KINDS.forward,
    pattern: /./,
    ...openEnded((name) => [matchOf(name)], isExempt),
    describe: () => 'forwarded names',
    list: (self) => namesOf(Object(attempt(() => otherOf(self))) as object),
    applies(site, { name }, lookUp) {
      lookUp.isGuarded = true;
      const asker = askerOf(site, lookUp);
      // A blank instance has none of the fields that `to` expects.
      const isBlank = lookUp.receiver === undefined && asker !== site.self;
      return has(isBlank ? attempt(() => otherOf(asker)) : otherOf(asker), name);
    },
    build({ route: { name } }) {
      function get(this: unknown): unknown {
        const other = otherOf(this);
        const value = (other as Record<string, unknown> | undefined)?.[name];
        return isMethod(value) ? boundTo(other, name, value) : value;
      }
      forwarders.set(get, otherOf);
      return { get };
    },
  } satisfies RawRule;
}
