import type { AbstractClass } from 'type-fest';
import { check, checkNoOptions } from '../support/check.js';
import { isClass } from '../support/reflect.js';
import type { Attached, ListedRule, Mixed, RulesFor } from '../types/dynamic.js';
import type { NotOneRule } from '../types/hints.js';
import { attach } from './attach.js';
import { subclassReacher } from './subclasses.js';
import type { RawRule } from '../dispatch/model.js';
import { checkRules } from '../dispatch/rule-list.js';

/**
 * A subclass whose instances follow the rules. They are not proxies, so `#private` fields work.
 *
 * @example
 * ```ts
 * import { mixin, rule } from 'ghost-methods';
 *
 * class Counter {
 *   #count = 0;
 *   add = () => ++this.#count;
 * }
 * class Quick extends mixin(Counter, [rule('addTwo', ({ self }) => (self.add(), self.add()))]) {}
 * console.log(new Quick().addTwo()); // => 2
 * ```
 */
export function mixin<
  Base extends AbstractClass<object>,
  const Rules extends readonly ListedRule<InstanceType<Base>>[],
>(
  base: Base,
  rules: NotOneRule & Rules & RulesFor<NoInfer<InstanceType<Base>>>,
): Mixed<Base, Attached<Rules>>;
export function mixin(base: unknown, rules: unknown, options?: unknown): unknown {
  checkNoOptions('mixin', options);
  check(isClass(base), 'mixin: the base', 'a class', base);
  checkRules('mixin', rules);
  const mixed = rules.some(({ kind }) => kind.hasBase)
    ? reachingSubclassOf(base, [...rules])
    : subclassOf(base);
  attach('mixin', mixed.prototype, rules);
  return mixed;
}

type Class = new (...args: unknown[]) => object;

// The name is a getter with a literal key: named in any other way, a class takes V8 ten times as long to construct.
function subclassOf(base: Class): Class {
  const { name } = base;
  return class extends base {
    // @ts-expect-error: the compiler fears a clash with `Function.name`, which is the intent.
    static get name(): string {
      return name;
    }
  };
}

// Apart from the other, so that only a class with affixes pays for a constructor.
function reachingSubclassOf(base: Class, rules: readonly RawRule[]): Class {
  const { name } = base;
  const reach = subclassReacher(rules);
  return class Mixed extends base {
    constructor(...args: unknown[]) {
      reach(new.target.prototype, Mixed.prototype);
      super(...args);
    }

    // @ts-expect-error: as above.
    static get name(): string {
      return name;
    }
  };
}
