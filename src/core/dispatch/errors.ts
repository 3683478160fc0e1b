import { MAX_NAME_LENGTH } from '../support/name-cache.js';
import { didYouMean, nearest } from '../support/near-names.js';
import { isMethod, isObject, namesOf } from '../support/reflect.js';
import { clip, show } from '../support/show.js';
import type { Pattern } from '../types/rules.js';
import { answerOn } from './answer-on.js';
import { passesGuard } from './guards.js';
import { isChain, targetOf } from './provenance.js';
import { LookUp } from './look-up.js';
import type { RawRule, Site } from './model.js';

/** Thrown where nothing answers to a name: by `send`, by `next`, and by a strict object. */
export class NoMethodError extends TypeError {
  override name = 'NoMethodError';

  constructor(
    message: string,
    /** The name that was asked for. */
    readonly method: string,
    /** Near names that do exist, nearest first. */
    readonly suggestions: readonly string[] = [],
  ) {
    super(message);
  }
}

/** What errors and `explain` show for a rule. */
export function patternOf(rule: RawRule): Pattern {
  return rule.describe?.() ?? rule.pattern;
}

function nameOf(receiver: unknown): string {
  if (!isObject(receiver)) return show(receiver);
  const name: unknown = (typeof receiver === 'function' ? receiver : receiver.constructor)?.name;
  return typeof name === 'string' && name !== '' ? name : show(receiver);
}

function isMissingAsReserved(receiver: unknown, name: string, sites: readonly Site[]): boolean {
  const wouldAdd = (site: Site, rule: RawRule): boolean =>
    'reserved' in rule &&
    rule.kind.effect === 'adds' &&
    !!rule.isExempt?.(name) &&
    rule.read!(name).some((match) => passesGuard({ rule, match, position: 0 }, site));
  if (name in Object.prototype || name in Object(receiver)) return false;
  return (
    isChain(targetOf(receiver)) ||
    sites.some(
      (site) => site.steps(name).length === 0 && site.chain.list.rules().some((rule) => wouldAdd(site, rule)),
    )
  );
}

// Trying a near name may run the getter of its base, and that getter may be what lacks a method.
let isSuggesting = false;

function suggestionsFor(object: object, name: string, rules: readonly RawRule[]): string[] {
  if (isSuggesting) return [];
  isSuggesting = true;
  try {
    const members = namesOf(object);
    const offered = rules.flatMap((rule) => rule.names ?? rule.suggest?.(name, members) ?? []);
    return nearest(name, [...members, ...offered])
      .filter((near) => !(near in Object.prototype) && isMethod(answerOn(object, near, new LookUp()).value))
      .slice(0, 3);
  } finally {
    isSuggesting = false;
  }
}

/** Builds the error for a name that the rules at these sites did not answer. */
export function noMethod(
  receiver: unknown,
  name: string,
  sites: readonly Site[],
  purpose = '',
): NoMethodError {
  const start = `${sites[0]?.name ?? nameOf(receiver)} has no method ${show(name)}${purpose}.`;
  if (name.length > MAX_NAME_LENGTH) {
    return new NoMethodError(`${start} The limit is ${MAX_NAME_LENGTH} characters.`, name);
  }
  if (isMissingAsReserved(receiver, name, sites)) {
    return new NoMethodError(
      `${start} That name is reserved. To allow it, list the names to keep reserved in the option \`reserved\`.`,
      name,
    );
  }
  const rules = sites.flatMap(({ chain }) => chain.list.rules()).filter(({ kind }) => kind.effect === 'adds');
  const suggestions = suggestionsFor(Object(receiver) as object, name, rules);
  const tried = rules.length > 0 ? ` Tried: ${clip(rules.map(patternOf).join(', '), 300)}` : '';
  return new NoMethodError(start + didYouMean(suggestions) + tried, name, suggestions);
}
