// Reads the parts of a name that come as data: a key of `search`, or an `orderBy`.
import { MAX_NAME_LENGTH } from '../../core/support/name-cache.js';
import { show } from '../../core/support/show.js';
import { ORDER, type Stretch } from '../names/grammar.js';
import { checkSettled, type Plan, planOf } from '../names/plan.js';
import { repairsOf } from '../names/repairs.js';
import { SPELLINGS } from '../operators.js';
import { invalidQuery } from '../query.js';
import type { Catalog } from '../set-up/catalog.js';
import { checkQuery } from './errors.js';

/** What one condition or one order asks for. */
export function readKey(
  caller: string,
  catalog: Catalog,
  key: unknown,
  stretch: Stretch,
): Pick<Plan, 'where' | 'orderBy'> {
  const what = stretch === ORDER ? 'order' : 'condition';
  const isShort = typeof key === 'string' && key.length <= MAX_NAME_LENGTH;
  checkQuery(isShort, `${caller}: each ${what}`, `a string of at most ${MAX_NAME_LENGTH} characters`, key);
  const { vocabulary } = catalog;
  // A field's exact name is never in doubt, even where another field is spelled like it.
  const field = vocabulary.names.get(key);
  if (field !== undefined) {
    const where = [[{ field, operator: SPELLINGS.get('')!, ignoreCase: false }]];
    return { where, orderBy: [{ field, descending: false }] };
  }
  const plan = planOf(key, vocabulary, stretch);
  if (plan) checkSettled(caller, key, plan);
  else if (catalog.findsMoreFields()) return readKey(caller, catalog, key, stretch);
  else if (!catalog.isBlank) {
    const advice = catalog.advice(repairsOf(key, vocabulary, stretch));
    const form = stretch === ORDER ? ' An order is written like "name", "nameDesc" or "name_desc".' : '';
    throw invalidQuery(`${caller}: unknown ${what} ${show(key)}.${advice}${form}`);
  }
  return plan ?? { where: [], orderBy: [] };
}
