import { check, checkFunction } from '../../core/support/check.js';
import { arraySource } from '../array/source.js';
import { find } from '../calls/find.js';
import type { Source } from '../query.js';
import { Catalog } from '../set-up/catalog.js';
import { optionsOf } from '../set-up/options.js';
import { backendOf, isSource } from '../set-up/origin.js';
import type { Backend } from '../sources/backend.js';
import { type Case, CONDITIONS, DELETES, ORDERED, ROWS, type Sample } from './cases.js';

/** A call on which a source and an array differ. Rows are given by their ids. */
type Difference = {
  /** The finder and its arguments, as code. */
  call: string;
  /** What an array gives. */
  expected: unknown;
  /** What the source gave, or the error that it threw. */
  actual: unknown;
};

type Run = (name: string, args: readonly unknown[]) => Promise<unknown>;

/** Runs finders, and gives each row as its id. Rows that were asked for in no order are sorted. */
function runOn(catalog: Catalog, backend: Backend): Run {
  return async (name, args) => {
    const result = await find(catalog, backend, name, args);
    if (!Array.isArray(result)) return result;
    const ids = result.map((row: Sample) => Number(row.id));
    return name.includes('OrderBy') ? ids : ids.sort((a, b) => a - b);
  };
}

function isSame(expected: unknown, actual: unknown): boolean {
  return Array.isArray(expected) && Array.isArray(actual)
    ? expected.join() === actual.join()
    : expected === actual;
}

const codeOf = ([name, ...args]: Case): string => `${name}(${JSON.stringify(args).slice(1, -1)})`;

/**
 * Lists the calls on which a source differs from an array, which for a right source is none. `load` is called once. It
 * stores the rows in an empty table, and returns a source for them. If that has `delete`, rows are deleted.
 *
 * @example
 * ```ts
 * import { checkSource } from 'ghost-methods/finders';
 *
 * // This source ignores the query.
 * const differences = await checkSource((rows) => ({
 *   fields: ['id', 'name', 'age'],
 *   rows: () => rows,
 *   count: () => rows.length,
 * }));
 * console.log(differences[1]); // => { call: 'countByAge(30)', expected: 3, actual: 15 }
 * ```
 */
export async function checkSource(
  load: (rows: Sample[]) => Source | PromiseLike<Source>,
): Promise<Difference[]> {
  checkFunction('checkSource: load', load);
  const source = await load(ROWS.map((row) => ({ ...row })));
  check(
    isSource(source),
    'checkSource: what load returns',
    'a source with fields, rows() and count()',
    source,
  );
  const options = optionsOf('checkSource', { fields: Object.keys(ROWS[0]), writable: !!source.delete });
  // Only to check its fields. The source is then run bare, since the guard would hide some of its mistakes.
  backendOf(source, options);
  const catalog = new Catalog(source, options);
  const [onArray, onSource] = [runOn(catalog, arraySource([...ROWS])), runOn(catalog, source)];

  const differences: Difference[] = [];
  async function agreesOn(one: Case, call = codeOf(one)): Promise<boolean> {
    const [name, ...args] = one;
    const expected = await onArray(name, args);
    const actual = await onSource(name, args).catch((error: unknown) => error);
    if (isSame(expected, actual)) return true;
    differences.push({ call, expected, actual });
    return false;
  }

  for (const [conditions, ...args] of CONDITIONS) {
    await agreesOn([`findAllBy${conditions}`, ...args]);
    await agreesOn([`countBy${conditions}`, ...args]);
  }
  for (const one of ORDERED) await agreesOn(one);
  for (const one of source.delete ? DELETES : []) {
    // After one wrong delete the two have other rows, and further differences would say nothing.
    if (!(await agreesOn(one)) || !(await agreesOn(['findAll'], `findAll() after ${codeOf(one)}`))) break;
  }
  return differences;
}
