import { tagOf } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import { NoMethodError } from '../../index.js';
import { checkSettled, type Plan } from '../names/plan.js';
import { invalidQuery } from '../query.js';
import type { Catalog } from '../set-up/catalog.js';
import { type Backend, whenReady } from '../sources/backend.js';
import { conditionsOf } from './arguments.js';
import { RecordNotFoundError, TooManyRecordsError } from './errors.js';
import { pageOf, queryOf, withOptions } from './lists.js';

/** What errors call some finders. */
export const labelOf = (source: Backend): string => source.name ?? 'finders';

/** Refuses all but a value for each operand and, where there may be many rows, their options. */
function checkCount(name: string, { where, arity, result }: Plan, args: readonly unknown[]): void {
  if (args.length === arity) return;
  const takesOptions = result === 'list' || result === 'page';
  const extra = args[arity];
  if (takesOptions && args.length === arity + 1 && (extra === undefined || tagOf(extra) === 'Object')) return;

  const fields = where
    .flat()
    .flatMap(({ field, operator }) => Array<string>(operator.arity).fill(show(field)));
  const list = arity ? ` (for ${fields.join(', ')})` : '';
  const hint = takesOptions && args.length > arity ? '. Only { orderBy, limit, offset } may follow' : '';
  throw invalidQuery(
    `${name} takes ${arity} argument${arity === 1 ? '' : 's'}${list}; received ${args.length}${hint}`,
  );
}

/** Runs the finder of this name. */
export function find(catalog: Catalog, source: Backend, name: string, args: readonly unknown[]): unknown {
  const plan = catalog.plan(name);
  if (!plan) {
    // It was read while the array was empty, and the rows since added do not have its fields.
    const near = catalog.near(name);
    throw new NoMethodError(
      `${labelOf(source)} has no method ${show(name)}.${catalog.advice(near)}`,
      name,
      near,
    );
  }
  checkSettled(labelOf(source), name, plan);
  // Until an empty array shows its fields, there is no telling what each argument is for.
  const isParsed = plan.where.length > 0;
  if (isParsed) checkCount(name, plan, args);

  const { result } = plan;
  const where = conditionsOf(name, source, plan.where, args);
  if (result === 'count') return source.count(queryOf(where));
  if (result === 'deleted') return source.delete!(queryOf(where));

  // Copied, because the plan is kept and a source may change its query.
  const orderBy = result === 'exists' ? [] : plan.orderBy.map((order) => ({ ...order }));
  if (result === 'list' || result === 'page') {
    const options = isParsed ? args[plan.arity] : undefined;
    const query = withOptions(name, catalog, { where, orderBy, limit: plan.limit, offset: 0 }, options);
    return result === 'list' ? source.rows(query) : pageOf(source, query);
  }

  return whenReady(source.rows({ where, orderBy, limit: result === 'only' ? 2 : 1, offset: 0 }), (rows) => {
    if (result === 'exists') return rows.length > 0;
    if (result === 'required' && rows.length === 0)
      throw new RecordNotFoundError(report(source, 'no row', name, args), name, args);
    if (result === 'only' && rows.length > 1)
      throw new TooManyRecordsError(report(source, 'more than one row', name, args), name, args);
    return rows[0];
  });
}

function report(source: Backend, found: string, name: string, args: readonly unknown[]): string {
  return `${labelOf(source)} has ${found} for ${name}(${args.map(show).join(', ')})`;
}
