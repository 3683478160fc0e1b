import { check, checkFunction, checkNoOptions } from '../support/check.js';
import { noMethod } from '../errors.js';
import type { RawHandler, RawRule, Site } from '../internals.js';
import { methodFor, type Proceed } from '../invoke.js';
import { MAX_AFFIXES } from '../limits.js';
import { matchOf, openEnded } from '../patterns.js';
import { resolve } from '../resolver.js';
import { isSendable } from '../sendable.js';
import type { Handler, Match, Recovered, Rule } from '../types/rules.js';

let nested = 0;
let removed = 0;

// Affixes can come off a name in very many orders, so a look-up and those inside it share one budget.
function hasBase(site: Site, { name }: Match): boolean {
  if (!nested) removed = 0;
  if (++removed > MAX_AFFIXES) return false;
  nested++;
  try {
    return isSendable(name, resolve(site, name));
  } finally {
    nested--;
  }
}

// Through `self`, so that a subclass's override or a spy is what runs.
const callBase: Proceed = (route, index, self, args) => {
  const { name } = route.steps[index].match;
  const method = (self as Record<string, unknown>)[name];
  if (typeof method !== 'function') throw noMethod(self, name, [route.site]);
  return Reflect.apply(method, self, args) as unknown;
};

function affix(
  kind: 'suffix' | 'prefix',
  text: string,
  handler: unknown,
  add: (base: string) => string,
  remove: (name: string) => string[],
): RawRule {
  check(text && typeof text === 'string', `${kind}: the text`, 'a string that is not empty', text);
  checkFunction(`${kind}: the handler`, handler);
  return {
    kind,
    pattern: text,
    match: openEnded((name) =>
      [...new Set(remove(name))].filter((base) => base && add(base) === name).map((base) => matchOf(base)),
    ),
    applies: hasBase,
    suggest: (_, members) => members.map(add),
    define: (route, index) => methodFor(route, index, handler as RawHandler, callBase),
  };
}

/** For each method `x` that the object responds to, adds `x + text`. `call.name` is `x`, and `next` calls it. */
export function suffix<const Text extends string, Self = object, Extra = never, Result = unknown>(
  text: Text,
  handler: Handler<Self, RegExp, Result> & Recovered<Extra>,
): Rule<Self, { before: ''; after: Text; extra: Extra; result: Result }>;
export function suffix(text: string, handler: unknown, options?: unknown): unknown {
  checkNoOptions('suffix', options);
  return affix(
    'suffix',
    text,
    handler,
    (base) => base + text,
    (name) => [name.slice(0, -text.length)],
  );
}

/** For each method `x`, adds `text + x`. Text that ends in a letter or digit is camelCase: `load` gives `tryLoad`. */
export function prefix<const Text extends string, Self = object, Extra = never, Result = unknown>(
  text: Text,
  handler: Handler<Self, RegExp, Result> & Recovered<Extra>,
): Rule<Self, { before: Text; after: ''; extra: Extra; result: Result }>;
export function prefix(text: string, handler: unknown, options?: unknown): unknown {
  checkNoOptions('prefix', options);
  const add = (base: string): string =>
    text + (/[\p{Lu}\p{Ll}\d]$/u.test(text) ? base.charAt(0).toUpperCase() + base.slice(1) : base);
  return affix('prefix', text, handler, add, (name) => {
    const rest = name.slice(text.length);
    return [rest.charAt(0).toLowerCase() + rest.slice(1), rest];
  });
}
