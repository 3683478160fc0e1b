import { check, checkOptions, isPlainObject, show } from '../core/support/check.js';
import { didYouMean, MAX_NAME_LENGTH } from '../core/support/names.js';
import { ARITY, conditionsOf } from './arguments.js';
import type { Catalog } from './catalog.js';
import { CONDITION, ORDER, type Stretch } from './names/grammar.js';
import { checkSettled, type Clause, type Plan, planOf } from './names/plan.js';
import { repairsOf } from './names/repairs.js';
import { SPELLINGS } from './operators.js';

interface Options {
  readonly orderBy?: unknown;
  readonly limit?: number;
  readonly offset?: number;
}

function read(catalog: Catalog, key: unknown, stretch: Stretch): Pick<Plan, 'where' | 'orderBy'> {
  const what = stretch === ORDER ? 'order' : 'condition';
  const isShort = typeof key === 'string' && key.length <= MAX_NAME_LENGTH;
  check(isShort, `search: each ${what}`, `a string of at most ${MAX_NAME_LENGTH} characters`, key);
  const { vocabulary } = catalog;
  // A field's exact name is never in doubt, even where another field is spelled like it.
  const field = vocabulary.names.get(key);
  if (field !== undefined) {
    const where = [[{ field, operator: SPELLINGS.get('')!, ignoreCase: false }]];
    return { where, orderBy: [{ field, descending: false }] };
  }
  const plan = planOf(key, vocabulary, stretch);
  if (plan) checkSettled('search', key, plan);
  else if (!catalog.isBlank) {
    throw new TypeError(
      `search: unknown ${what} ${show(key)}.${didYouMean(repairsOf(key, vocabulary, stretch))}`,
    );
  }
  return plan ?? { where: [], orderBy: [] };
}

function argumentsOf(key: string, { operator }: Clause, value: unknown): unknown[] {
  const arity = ARITY[operator.takes];
  if (arity === 1) return [value];
  const subject = `search: the value of ${show(key)}`;
  if (arity) check(Array.isArray(value) && value.length === 2, subject, 'a pair', value);
  else check(value === true, subject, 'true', value);
  return arity ? [...(value as unknown[])] : [];
}

/** Runs `search`: the rows that meet every one of the conditions. */
export function search(catalog: Catalog, conditions: unknown, options: Options = {}): unknown {
  check(isPlainObject(conditions), 'search: the conditions', 'a plain object', conditions);
  checkOptions('search', options, ['orderBy', 'limit', 'offset']);
  const { orderBy = [], limit, offset = 0 } = options;
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
  check(limit === undefined || isCount(limit), 'search: limit', 'a whole number from 0 up', limit);
  check(isCount(offset), 'search: offset', 'a whole number from 0 up', offset);

  const clauses: Clause[] = [];
  const args: unknown[] = [];
  // Symbols too, so that a key is refused and never passed over.
  for (const key of Reflect.ownKeys(conditions) as string[]) {
    for (const clause of read(catalog, key, CONDITION).where.flat()) {
      clauses.push(clause);
      args.push(...argumentsOf(key, clause, conditions[key]));
    }
  }
  return catalog.source.rows({
    where: conditionsOf('search', [clauses], args),
    orderBy: [orderBy].flat().flatMap((key) => read(catalog, key, ORDER).orderBy),
    limit,
    offset,
  });
}
