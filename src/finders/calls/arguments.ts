// Checks the values of a call and puts them into its conditions.
import { isObject, isPlainObject, tagOf } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import type { Clause } from '../names/plan.js';
import type { Operands } from '../operators.js';
import type { Condition, Query, Test } from '../query.js';
import type { Backend } from '../sources/backend.js';
import { checkQuery } from './errors.js';

// Escaped, a text this long fits SQLite's 50,000 bytes for a pattern.
const MAX_TEXT_LENGTH = 10_000;

const ONE_VALUE = 'a string, a number, a bigint, a boolean, a valid Date or null';

function isValue(value: unknown, field: string, source: Backend): boolean {
  if (typeof value === 'number') return !Number.isNaN(value);
  if (typeof value === 'string') return true;
  if (!isObject(value)) return value !== undefined && typeof value !== 'symbol';
  if (tagOf(value) === 'Date') return !Number.isNaN(Number(value));
  // What a request's JSON can hold is never a source's own, since its database may read that as an operator.
  const isInstance = typeof value === 'object' && !Array.isArray(value) && !isPlainObject(value);
  return isInstance && !!source.accepts?.(value, field);
}

function checked(
  caller: string,
  source: Backend,
  { field, operator: { takes } }: Clause,
  given: unknown,
): unknown {
  const isText = takes === 'text' || takes === 'part' || takes === 'pattern';
  if (!isText && takes !== 'list' && isValue(given, field, source)) return given;

  const subject = `${caller}: the argument for ${show(field)}`;
  const oneValue = source.accepts ? `${ONE_VALUE}, or a value that the source accepts` : ONE_VALUE;
  if (takes === 'list') {
    checkQuery(Array.isArray(given) || tagOf(given) === 'Set', subject, 'an array or a set', given);
    const items = [...(given as Iterable<unknown>)];
    for (const item of items)
      if (!isValue(item, field, source))
        checkQuery(false, `${subject} is a list whose items`, oneValue, item);
    return items;
  }
  checkQuery(isText, subject, oneValue, given);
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
function testsOf(
  caller: string,
  source: Backend,
  clause: Clause,
  values: readonly unknown[],
  at: number,
): Test[] | null {
  const { operator } = clause;
  const first = operator.arity > 0 ? checked(caller, source, clause, values[at]) : undefined;
  const second = operator.arity > 1 ? checked(caller, source, clause, values[at + 1]) : undefined;
  return operator.tests(...([first, second] as Operands['range']));
}

/** The conditions of a call. An alternative that no row can meet is left out, once its values are checked. */
export function conditionsOf(
  caller: string,
  source: Backend,
  where: readonly Clause[][],
  values: readonly unknown[],
): Query['where'] {
  const alternatives: Condition[][] = [];
  let used = 0;
  for (const clauses of where) {
    const conditions: Condition[] = [];
    let possible = true;
    for (const clause of clauses) {
      const tests = testsOf(caller, source, clause, values, used);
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
