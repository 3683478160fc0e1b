import { baseAt, hasBase } from '../dispatch/base.js';
import { noMethod } from '../dispatch/errors.js';
import { type Kind, KINDS } from '../dispatch/kinds.js';
import { LookUp } from '../dispatch/look-up.js';
import { methodFor, modelledOn, type Onward } from '../dispatch/method.js';
import type { Link, RawHandler, RawRule } from '../dispatch/model.js';
import { check, checkFunction, checkNoOptions } from '../support/check.js';
import type { Method } from '../support/reflect.js';
import type { CallFirst, Hint } from '../types/hints.js';
import type { Handler, Recovered, Rule } from '../types/rules.js';
import { matchOf, openEnded } from './patterns.js';

// Through `self`, so that a subclass's override or a spy is what runs.
function toBase({ route, step }: Link): Onward {
  const { name } = step.match;
  return {
    next(self) {
      const method = (self as Record<string, unknown>)[name];
      if (typeof method !== 'function') throw noMethod(self, name, [route.site]);
      return method as Method;
    },
  };
}

function affix(
  kind: Kind,
  text: string,
  handler: unknown,
  add: (base: string) => string,
  remove: (name: string) => string[],
): RawRule {
  check(
    typeof text === 'string' && text !== '',
    `${kind.name}: the text`,
    'a string that is not empty',
    text,
  );
  checkFunction(`${kind.name}: the handler`, handler);
  return {
    kind,
    pattern: text,
    ...openEnded((name) =>
      [...new Set(remove(name))]
        .filter((base) => base !== '' && add(base) === name)
        .map((base) => matchOf(base)),
    ),
    applies: hasBase,
    suggest: (_, members) => members.map(add),
    build(link) {
      const base = baseAt(link.route.site, link.step.match.name, new LookUp());
      const make = (onward: Onward): Method => methodFor(link, handler as RawHandler, onward);
      return { value: modelledOn(base.value, toBase(link), make) };
    },
  };
}

/**
 * For each method `x` that the object responds to, adds `x + text`. `call.name` is `x`, and `next` calls it.
 *
 * @example
 * ```ts
 * import { dynamic, suffix } from 'ghost-methods';
 *
 * const asJson = suffix('Json', ({ next }, ...args) => JSON.stringify(next(...args)));
 * const users = dynamic({ load: (id: number) => ({ id }) }, [asJson]);
 * console.log(users.loadJson(7)); // => {"id":7}
 * ```
 */
export function suffix<const Text extends string, Self = object, Extra = never, Result = unknown>(
  text: Text,
  handler: Handler<Self, RegExp, Result> & Recovered<Extra> & Hint<CallFirst>,
): Rule<Self, { before: ''; after: Text; extra: Extra; result: Result }>;
export function suffix(text: string, handler: unknown, options?: unknown): unknown {
  checkNoOptions('suffix', options);
  return affix(
    KINDS.suffix,
    text,
    handler,
    (base) => base + text,
    (name) => [name.slice(0, -text.length)],
  );
}

/**
 * For each method `x`, adds `text + x`. After a digit or a cased letter, `x` is capitalised: `load` gives `tryLoad`.
 *
 * @example
 * ```ts
 * import { dynamic, prefix } from 'ghost-methods';
 *
 * const shop = dynamic({ price: () => 8 }, [prefix('half', ({ next }) => Number(next()) / 2)]);
 * console.log(shop.halfPrice()); // => 4
 * ```
 */
export function prefix<const Text extends string, Self = object, Extra = never, Result = unknown>(
  text: Text,
  handler: Handler<Self, RegExp, Result> & Recovered<Extra> & Hint<CallFirst>,
): Rule<Self, { before: Text; after: ''; extra: Extra; result: Result }>;
export function prefix(text: string, handler: unknown, options?: unknown): unknown {
  checkNoOptions('prefix', options);
  const add = (base: string): string =>
    text + (/[\p{Lu}\p{Ll}\d]$/u.test(text) ? base.charAt(0).toUpperCase() + base.slice(1) : base);
  return affix(KINDS.prefix, text, handler, add, (name) => {
    const rest = name.slice(text.length);
    return [rest.charAt(0).toLowerCase() + rest.slice(1), rest];
  });
}
