import { tagOf } from '../../core/support/check.js';
import type { Condition, Query } from '../query.js';
import { like } from './like.js';
import { isDirect, reader, type Readers, type Row } from './read.js';

// Every check has the same shape and one function runs them all. A closure for each condition would be a
// call that the engine stops inlining once a program has used a few different finders.
interface Check {
  readonly operator: Condition['operator'];
  readonly field: string;
  /** Reads the field and converts it as the operand was, where `row[field]` will not do. */
  readonly read: ((row: Row) => unknown) | undefined;
  readonly operand: unknown;
}

const isDate = (value: unknown): boolean => typeof value === 'object' && tagOf(value) === 'Date';

function checkOf(condition: Condition, readers: Readers): Check {
  const { operator, field, value, ignoreCase } = condition;
  const byTime = [value].flat().some(isDate);
  const convert = (item: unknown): unknown => {
    if (ignoreCase && typeof item === 'string') return item.toLowerCase();
    return byTime && isDate(item) ? Number(item) : item;
  };
  const get = reader(field, readers);
  const read =
    ignoreCase || byTime ? (row: Row) => convert(get(row)) : isDirect(field, readers) ? undefined : get;

  let operand = convert(value);
  if (operator === 'like' || operator === 'not_like') operand = like(operand as string);
  if (operator === 'in' || operator === 'not_in') {
    operand = new Set([...value.map(convert), ...(condition.orNull ? [null] : [])]);
  }
  return { operator, field, read, operand };
}

function passes({ operator, field, read, operand }: Check, row: Row): boolean {
  const value = read ? read(row) : row?.[field];
  if (value === null || value === undefined) {
    return operator === 'null' || (operator === 'in' && (operand as Set<unknown>).has(null));
  }
  switch (operator) {
    case 'eq':
      return value === operand;
    case 'gt':
      return value > operand!;
    case 'lt':
      return value < operand!;
    case 'gte':
      return value >= operand!;
    case 'lte':
      return value <= operand!;
    case 'ne':
      return value !== operand;
    case 'in':
    case 'not_in':
      return (operand as Set<unknown>).has(value) === (operator === 'in');
    case 'like':
    case 'not_like':
      // An array or an object has no text to match.
      if (typeof value === 'object') return false;
      return (operand as (text: string) => boolean)(`${value as string}`) === (operator === 'like');
    default:
      return operator === 'not_null';
  }
}

/** Finds the rows that meet a query's conditions. */
export class Matcher {
  readonly #alternatives: Check[][];

  constructor(where: Query['where'], readers: Readers) {
    this.#alternatives = where.map((conditions) =>
      conditions.map((condition) => checkOf(condition, readers)),
    );
  }

  /** The index of the first matching row from `start` on, or -1. */
  next(rows: readonly Row[], start: number): number {
    const alternatives = this.#alternatives;
    for (let index = start; index < rows.length; index++) {
      for (let one = 0; one < alternatives.length; one++) {
        const checks = alternatives[one];
        let passed = 0;
        while (passed < checks.length && passes(checks[passed], rows[index])) passed++;
        if (passed === checks.length) return index;
      }
    }
    return -1;
  }
}
