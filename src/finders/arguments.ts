// Checks the arguments of a call and puts them into its conditions.
import { check, isObject, show, tagOf } from '../core/support/check.js';
import type { Clause } from './names/plan.js';
import type { Operands } from './operators.js';
import type { Condition, Query } from './query.js';

// Escaped, a text this long fits SQLite's 50,000 bytes for a pattern.
const MAX_TEXT_LENGTH = 10_000;

/** How many arguments each kind of operator takes. */
export const ARITY: { [Takes in keyof Operands]: Operands[Takes]['length'] } = {
  value: 1,
  bound: 1,
  range: 2,
  list: 1,
  text: 1,
  pattern: 1,
  nothing: 0,
  flag: 0,
};

const ONE_VALUE = 'a string, a number, a bigint, a boolean, a valid Date or null';

function isValue(value: unknown): boolean {
  if (isObject(value)) return tagOf(value) === 'Date' && !Number.isNaN(Number(value));
  return value !== undefined && typeof value !== 'symbol' && !Number.isNaN(value);
}

function checked(caller: string, { field, operator: { takes } }: Clause, given: unknown): unknown {
  const isText = takes === 'text' || takes === 'pattern';
  if (!isText && takes !== 'list' && isValue(given)) return given;

  const subject = `${caller}: the argument for ${show(field)}`;
  if (takes === 'list') {
    check(Array.isArray(given) || tagOf(given) === 'Set', subject, 'an array or a set', given);
    const items = [...(given as Iterable<unknown>)];
    for (const item of items)
      if (!isValue(item)) check(false, `${subject} is a list whose items`, ONE_VALUE, item);
    return items;
  }
  check(isText, subject, ONE_VALUE, given);
  if (given === null) return given;
  check(typeof given === 'string', subject, 'a string', given);
  check(given.length <= MAX_TEXT_LENGTH, subject, `at most ${MAX_TEXT_LENGTH} characters long`, given);
  const dangles = takes === 'pattern' && given.replace(/\\[^]/g, '').includes('\\');
  check(!dangles, subject, 'a pattern that does not end in a lone backslash', given);
  return given;
}

function hasText(value: unknown): boolean {
  return typeof value === 'string' || (Array.isArray(value) && value.some(hasText));
}

function checkCount(caller: string, where: readonly Clause[][], args: readonly unknown[]): void {
  let wanted = 0;
  for (const clauses of where) for (const { operator } of clauses) wanted += ARITY[operator.takes];
  if (args.length === wanted) return;
  const fields = where
    .flat()
    .flatMap(({ field, operator }) => Array<string>(ARITY[operator.takes]).fill(show(field)));
  const list = wanted ? ` (for ${fields.join(', ')})` : '';
  throw new TypeError(
    `${caller} takes ${wanted} argument${wanted === 1 ? '' : 's'}${list}; received ${args.length}`,
  );
}

/** The conditions of a call. An alternative that no row can meet is left out, once its arguments are checked. */
export function conditionsOf(
  caller: string,
  where: readonly Clause[][],
  args: readonly unknown[],
): Query['where'] {
  checkCount(caller, where, args);
  const alternatives: Condition[][] = [];
  let used = 0;
  for (const clauses of where) {
    const conditions: Condition[] = [];
    let possible = true;
    for (const clause of clauses) {
      const { field, operator, ignoreCase } = clause;
      const operands = args
        .slice(used, (used += ARITY[operator.takes]))
        .map((given) => checked(caller, clause, given));
      const tests = operator.tests(...(operands as Operands[keyof Operands]));
      if (!tests) possible = false;
      for (const test of tests ?? []) {
        conditions.push(Object.assign(test, { field, ignoreCase: ignoreCase && hasText(test.value) }));
      }
    }
    if (possible) alternatives.push(conditions);
  }
  return alternatives;
}
