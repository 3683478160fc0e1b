import { withTraits } from '../core/extension.js';
import { dynamic, rule } from '../index.js';
import type { Rule } from '../index.js';
import { Catalog } from './catalog.js';
import { find } from './find.js';
import { STARTS_WITH_VERB } from './names/grammar.js';
import { search } from './search.js';
import type { AliasesOf, FieldOf, FinderMethods, FinderOptions, Finders, Rows } from './types/finders.js';

const NAMES = new RegExp(`${STARTS_WITH_VERB.source}|^search$`);

function ruleFor(catalog: Catalog): Rule<unknown> {
  const made = rule(
    NAMES,
    ({ name }, ...args: unknown[]) =>
      name === 'search' ? search(catalog, args[0], args[1] as object | undefined) : find(catalog, name, args),
    { when: ({ name }) => name === 'search' || catalog.plan(name) },
  );
  return withTraits(made as Rule<unknown>, {
    // In an error or in `explain`, the fields say more than the regex would.
    describe: () => `finders for the fields ${[...catalog.vocabulary.names.keys()].join(', ')}`,
    suggest: (wrong) => ['search', ...catalog.near(wrong)],
  });
}

/** The finders and `search` of an array or a source as one rule, to put on any object or class. */
export function finderRule<
  From extends Rows,
  const Field extends FieldOf<From> = never,
  const Aliases extends AliasesOf<From> = Record<never, never>,
  const Name extends string = never,
>(
  from: From,
  options?: FinderOptions<From, Field, Aliases, Name>,
): Rule<unknown, { members: FinderMethods<From, Field, Aliases, Name> }>;
export function finderRule(from: unknown, options?: object): unknown {
  return ruleFor(new Catalog('finderRule', from, options));
}

/** An object with `find_by_*` and the other finders for the rows of an array or a source, and `search`. */
export function finders<
  From extends Rows,
  const Field extends FieldOf<From> = never,
  const Aliases extends AliasesOf<From> = Record<never, never>,
  const Name extends string = never,
>(from: From, options?: FinderOptions<From, Field, Aliases, Name>): Finders<From, Field, Aliases, Name>;
export function finders(from: unknown, options?: object): unknown {
  const catalog = new Catalog('finders', from, options);
  return dynamic({}, [ruleFor(catalog)], {
    name: catalog.source.name ?? 'finders',
    strict: STARTS_WITH_VERB,
  });
}
