import { type Hint, withTraits } from '../core/extension.js';
import { dynamic, rule, type Rule } from '../index.js';
import { find, labelOf } from './calls/find.js';
import { search, SEARCHES } from './calls/search.js';
import { YIELDING } from './names/grammar.js';
import { Catalog } from './set-up/catalog.js';
import { optionsOf } from './set-up/options.js';
import { isSource, type Origin, originOf, backendOf } from './set-up/origin.js';
import { Finders as Target } from './set-up/target.js';
import type { FinderMethods, Shortened } from './types/finders.js';
import type { AliasesOf, FieldOf, FinderOptions, Rows, Undecided } from './types/options.js';

function ruleFor(catalog: Catalog, origin: Origin): Rule<unknown> {
  const made = rule(
    new RegExp(`${catalog.verbs.source}|^(?<search>${SEARCHES.join('|')})$`),
    ({ name, groups, self }, ...args: unknown[]) =>
      groups.search ? search(catalog, origin(self), name, args) : find(catalog, origin(self), name, args),
    { when: ({ name, groups }) => !!groups.search || catalog.plan(name) !== undefined },
  );
  return withTraits(made as Rule<unknown>, {
    describe: () => catalog.describe(),
    suggest: (wrong) => [...SEARCHES, ...catalog.near(wrong)],
    list: () => catalog.list(['search', 'search_page']),
    lengthOf: (name) => (SEARCHES.includes(name) ? 1 : (catalog.plan(name)?.arity ?? 0)),
    yields: (name) => YIELDING.test(name),
  });
}

/** Finders as a rule, with their array or source taken from the object at each call. It needs `fields`. */
export function finderRule<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the options are first checked before `self` is known
  From extends Rows = any,
  const Field extends FieldOf<From> | ReadField = never,
  const Aliases extends AliasesOf<From, ReadField> = Record<never, never>,
  const Name extends string = never,
  Style extends 'camel' | 'snake' | undefined = undefined,
  Writable extends boolean = false,
  ReadField extends string = never,
  Read = Undecided<ReadField>,
  Self = object,
>(
  from: ((self: Self) => From) & { readonly rows?: never },
  options: FinderOptions<From, Field, Aliases, Name, Style, Writable, Read, ReadField> & {
    readonly fields: unknown;
  },
): Rule<Self, { members: FinderMethods<() => From, Field, Aliases, Name, Style, Writable, Read> }>;
/** The finders and searches of an array or a source as one rule, to put on any object or class. */
export function finderRule<
  From extends Rows & Hint<'A function needs the option fields'>,
  const Field extends FieldOf<From> | ReadField = never,
  const Aliases extends AliasesOf<From, ReadField> = Record<never, never>,
  const Name extends string = never,
  Style extends 'camel' | 'snake' | undefined = undefined,
  Writable extends boolean = false,
  ReadField extends string = never,
  Read = Undecided<ReadField>,
>(
  from: From,
  options?: FinderOptions<From, Field, Aliases, Name, Style, Writable, Read, ReadField>,
): Rule<unknown, { members: FinderMethods<From, Field, Aliases, Name, Style, Writable, Read> }>;
export function finderRule(from: unknown, given?: object): unknown {
  const options = optionsOf('finderRule', given);
  if (typeof from === 'function' && !isSource(from)) {
    const origin = originOf(from as (self: unknown) => unknown, options);
    return ruleFor(new Catalog(from, options), origin);
  }
  const source = backendOf(from, options);
  return ruleFor(new Catalog(from, options), () => source);
}

/** An object with `find_by_*`, the other finders and `search`, for the rows of an array or a source. */
export function finders<
  From extends Rows &
    Hint<'Give an array or a source. Await a promise first, and give a function to finderRule'>,
  const Field extends FieldOf<From> | ReadField = never,
  const Aliases extends AliasesOf<From, ReadField> = Record<never, never>,
  const Name extends string = never,
  Style extends 'camel' | 'snake' | undefined = undefined,
  Writable extends boolean = false,
  ReadField extends string = never,
  Read = Undecided<ReadField>,
>(
  from: From,
  options?: FinderOptions<From, Field, Aliases, Name, Style, Writable, Read, ReadField>,
): Shortened<
  From,
  { fields: Field; aliases: Aliases; names: Name; style: Style; writable: Writable; read: Read }
>;
export function finders(from: unknown, given?: object): unknown {
  const options = optionsOf('finders', given);
  const source = backendOf(from, options);
  const catalog = new Catalog(from, options);
  const name = labelOf(source);
  const target = new Target(() => ({
    finders: made,
    text: `Finders${source.name ? `(${name})` : ''} { ${catalog.fields} }`,
  }));
  const made: object = dynamic(target, [ruleFor(catalog, () => source)], { name, strict: catalog.verbs });
  return made;
}
