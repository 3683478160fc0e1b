import { isPlainObject } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import { CONDITION } from '../names/grammar.js';
import type { Clause } from '../names/plan.js';
import type { Catalog } from '../set-up/catalog.js';
import type { Backend } from '../sources/backend.js';
import { conditionsOf } from './arguments.js';
import { checkQuery } from './errors.js';
import { readKey } from './keys.js';
import { pageOf, queryOf, withOptions } from './lists.js';

/** The methods that take their conditions as an object. */
export const SEARCHES = ['search', 'searchPage', 'search_page'];

function valuesOf(caller: string, key: string, { operator: { arity } }: Clause, value: unknown): unknown[] {
  if (arity === 1) return [value];
  const subject = `${caller}: the value of ${show(key)}`;
  if (arity) checkQuery(Array.isArray(value) && value.length === 2, subject, 'a pair', value);
  else checkQuery(value === true, subject, 'true', value);
  return arity ? [...(value as unknown[])] : [];
}

/** Runs `search` or `searchPage`: the rows that meet every one of the conditions. */
export function search(catalog: Catalog, source: Backend, name: string, args: readonly unknown[]): unknown {
  const [conditions, options] = args;
  checkQuery(isPlainObject(conditions), `${name}: the conditions`, 'a plain object', conditions);
  const clauses: Clause[] = [];
  const values: unknown[] = [];
  // Symbols too, so that a key is refused and never passed over.
  for (const key of Reflect.ownKeys(conditions) as string[]) {
    for (const clause of readKey(name, catalog, key, CONDITION).where.flat()) {
      clauses.push(clause);
      values.push(...valuesOf(name, key, clause, conditions[key]));
    }
  }
  const query = withOptions(name, catalog, queryOf(conditionsOf(name, source, [clauses], values)), options);
  return name === 'search' ? source.rows(query) : pageOf(source, query);
}
