import type { AbstractClass } from 'type-fest';
import { check, checkNoOptions } from '../support/check.js';
import { isClass } from '../support/reflect.js';
import type { Attached, Mixed, RulesFor } from '../types/dynamic.js';
import type { Rule } from '../types/rules.js';
import { attach } from './attach.js';

/** A subclass whose instances follow the rules. They are not proxies, so `#private` fields work. */
export function mixin<
  Base extends AbstractClass<object>,
  const Rules extends readonly Rule<InstanceType<Base>>[],
>(base: Base, rules: Rules & RulesFor<NoInfer<InstanceType<Base>>>): Mixed<Base, Attached<Rules>>;
export function mixin(base: unknown, rules: unknown, options?: unknown): unknown {
  checkNoOptions('mixin', options);
  check(isClass(base), 'mixin: the base', 'a class', base);
  const { name } = base;
  const mixed = class extends base {
    // A getter with a literal key: named in any other way, a class takes V8 ten times as long to construct.
    // @ts-expect-error: the compiler fears a clash with `Function.name`, which is the intent.
    static get name(): string {
      return name;
    }
  };
  attach('mixin', mixed.prototype, rules);
  return mixed;
}
