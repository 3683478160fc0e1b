import { show } from '../core/support/check.js';
import { didYouMean } from '../core/support/names.js';
import { NoMethodError } from '../index.js';
import { conditionsOf } from './arguments.js';
import type { Catalog } from './catalog.js';
import { RecordNotFoundError } from './errors.js';
import { checkSettled } from './names/plan.js';

/** Runs the finder of this name. */
export function find(catalog: Catalog, name: string, args: readonly unknown[]): unknown {
  const { source } = catalog;
  const label = source.name ?? 'finders';
  const plan = catalog.plan(name);
  if (!plan) {
    // It was read while the array was empty, and the rows since added do not have its fields.
    const near = catalog.near(name);
    throw new NoMethodError(`${label} has no method ${show(name)}.${didYouMean(near)}`, name, near);
  }
  checkSettled(label, name, plan);

  const { result } = plan;
  const where = plan.where.length ? conditionsOf(name, plan.where, args) : [];
  // Copied, because the plan is kept and a source may change its query.
  const orderBy =
    result === 'count' || result === 'exists' ? [] : plan.orderBy.map((order) => ({ ...order }));
  if (result === 'count') return source.count({ where, orderBy, limit: undefined, offset: 0 });
  if (result === 'all') return source.rows({ where, orderBy, limit: plan.limit, offset: 0 });

  const pick = (rows: readonly object[]): unknown => {
    if (result === 'exists') return rows.length > 0;
    if (rows.length || result === 'first') return rows[0];
    throw new RecordNotFoundError(
      `${label} has no row for ${name}(${args.map(show).join(', ')})`,
      name,
      args,
    );
  };
  const rows = source.rows({ where, orderBy, limit: 1, offset: 0 });
  return Array.isArray(rows) ? pick(rows) : rows.then(pick);
}
