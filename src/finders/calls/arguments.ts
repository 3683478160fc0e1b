// Checks the values of a call and puts them into its conditions.
import { isObject, tagOf } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import { checkQuery } from './errors.js';
import type { Clause } from '../names/plan.js';
import type { Operands } from '../operators.js';
import type { Condition, Query, Test } from '../query.js';

// Escaped, a text this long fits SQLite's 50,000 bytes for a pattern.
const MAX_TEXT_LENGTH = 10_000;

const ONE_VALUE = 'a string, a number, a bigint, a boolean, a valid Date or null';

function isValue(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isNaN(value);
  if (typeof value === 'string') return true;
  if (isObject(value)) return tagOf(value) === 'Date' && !Number.isNaN(Number(value));
  return value !== undefined && typeof value !== 'symbol';
}

function checked(caller: string, { field, operator: { takes } }: Clause, given: unknown): unknown {
  const isText = takes === 'text' || takes === 'part' || takes === 'pattern';
  if (!isText && takes !== 'list' && isValue(given)) return given;

  const subject = `${caller}: the argument for ${show(field)}`;
  if (takes === 'list') {
    checkQuery(Array.isArray(given) || tagOf(given) === 'Set', subject, 'an array or a set', given);
    const items = [...(given as Iterable<unknown>)];
    for (const item of items)
      if (!isValue(item)) checkQuery(false, `${subject} is a list whose items`, ONE_VALUE, item);
    return items;
  }
  checkQuery(isText, subject, ONE_VALUE, given);
  if (given === null) return given;
  checkQuery(typeof given === 'string', subject, 'a string', given);
  checkQuery(given.length <= MAX_TEXT_LENGTH, subject, `at most ${MAX_TEXT_LENGTH} characters long`, given);
  const dangles = takes === 'pattern' && given.replace(/\\[^]/g, '').includes('\\');
  checkQuery(!dangles, subject, 'a pattern that does not end in a lone backslash', given);
  return given;
}

function hasText(value: unknown): boolean {
  return typeof value === 'string' || (Array.isArray(value) && value.some(hasText));
}

/** The tests of one clause, whose values start at `at`. */
function testsOf(caller: string, clause: Clause, values: readonly unknown[], at: number): Test[] | null {
  const { operator } = clause;
  const first = operator.arity > 0 ? checked(caller, clause, values[at]) : undefined;
  const second = operator.arity > 1 ? checked(caller, clause, values[at + 1]) : undefined;
  return operator.tests(...([first, second] as Operands['range']));
}

/** The conditions of a call. An alternative that no row can meet is left out, once its values are checked. */
export function conditionsOf(
  caller: string,
  where: readonly Clause[][],
  values: readonly unknown[],
): Query['where'] {
  const alternatives: Condition[][] = [];
  let used = 0;
  for (const clauses of where) {
    const conditions: Condition[] = [];
    let possible = true;
    for (const clause of clauses) {
      const tests = testsOf(caller, clause, values, used);
      used += clause.operator.arity;
      if (!tests) possible = false;
      // Each test is new, and to complete it costs far less than to copy it.
      for (const test of (tests ?? []) as (Test & { field: string; ignoreCase: boolean })[]) {
        test.field = clause.field;
        test.ignoreCase = clause.ignoreCase && hasText(test.value);
        conditions.push(test);
      }
    }
    if (possible) alternatives.push(conditions);
  }
  return alternatives;
}
