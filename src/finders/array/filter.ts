import type { Comparison, Condition, Query } from '../query.js';
import type { Fields, Reader, Row } from './read.js';
import { holds, testOf, type ValueTest } from './value-tests.js';
import { fold } from './values.js';

// Every check has the same shape and one function runs them all. A closure for each condition would be a
// call that the engine stops inlining once a program has used a few different finders.
interface Check {
  readonly condition: Condition;
  readonly operator: Comparison;
  readonly field: string;
  readonly read: Reader | undefined;
  /** Whether text is folded first. The operand already is. */
  readonly ignoreCase: boolean;
  /** The value to compare with, where a row's value is of the same type. */
  readonly operand: unknown;
  /** For every other value. It is made when the first one is met, which in most calls is never. */
  test: ValueTest | undefined;
}

/** The comparison that settles a condition for a value of its operand's type. Without an operand, none does. */
function shortcutOf(condition: Condition): [operator: Comparison, operand: unknown] {
  const { operator, value, ignoreCase } = condition;
  switch (operator) {
    case 'in':
    case 'not_in':
    case 'like':
    case 'not_like':
    case 'null':
    case 'not_null':
      return ['eq', undefined];
    default:
      return [operator, ignoreCase && typeof value === 'string' ? fold(value) : value];
  }
}

function checkOf(condition: Condition, fields: Fields): Check {
  const { field, ignoreCase } = condition;
  const [operator, operand] = shortcutOf(condition);
  return { condition, operator, field, read: fields.readerOf(field), ignoreCase, operand, test: undefined };
}

function passesInFull(check: Check, value: unknown): boolean {
  const { condition } = check;
  if (value !== null && value !== undefined) return (check.test ??= testOf(condition))(value);
  return condition.operator === 'null' || (condition.operator === 'in' && condition.orNull);
}

function passes(check: Check, row: Row): boolean {
  const { read, operand } = check;
  const value = read === undefined ? row?.[check.field] : read(row);
  if (typeof value === 'number' && typeof operand === 'number') return holds(check.operator, value, operand);
  if (typeof value === 'string' && typeof operand === 'string')
    return holds(check.operator, check.ignoreCase ? fold(value) : value, operand);
  if (typeof value === 'boolean' && typeof operand === 'boolean')
    return holds(check.operator, value, operand);
  return passesInFull(check, value);
}

function passesFrom(first: number, checks: readonly Check[], row: Row): boolean {
  for (let index = first; index < checks.length; index++) if (!passes(checks[index], row)) return false;
  return true;
}

// Most rows fail the first check. Where that is on a number, a loop that holds all it needs passes over them sooner.
function nextPassing(check: Check, rows: readonly Row[], start: number): number {
  const { operator, field, read, operand } = check;
  let index = start;
  if (read === undefined && typeof operand === 'number') {
    for (; index < rows.length; index++) {
      const value = rows[index]?.[field];
      if (typeof value === 'number' ? holds(operator, value, operand) : passesInFull(check, value)) break;
    }
  } else {
    while (index < rows.length && !passes(check, rows[index])) index++;
  }
  return index;
}

function nextPassingAll(checks: readonly Check[], rows: readonly Row[], start: number): number {
  for (let index = start; (index = nextPassing(checks[0], rows, index)) < rows.length; index++) {
    if (passesFrom(1, checks, rows[index])) return index;
  }
  return -1;
}

/** Finds the rows that meet a query's conditions. */
export class Filter {
  readonly #alternatives: Check[][];

  constructor(where: Query['where'], fields: Fields) {
    this.#alternatives = where.map((conditions) => conditions.map((condition) => checkOf(condition, fields)));
  }

  /** The first `size` matching rows, as they come. */
  first(rows: readonly Row[], size: number): Row[] {
    const found: Row[] = [];
    for (let at = -1; found.length < size && (at = this.next(rows, at + 1)) >= 0;) found.push(rows[at]);
    return found;
  }

  /** The index of the first matching row from `start` on, or -1. */
  next(rows: readonly Row[], start: number): number {
    const alternatives = this.#alternatives;
    if (alternatives.length === 1 && alternatives[0].length)
      return nextPassingAll(alternatives[0], rows, start);
    for (let index = start; index < rows.length; index++) {
      for (let one = 0; one < alternatives.length; one++) {
        if (passesFrom(0, alternatives[one], rows[index])) return index;
      }
    }
    return -1;
  }
}
