// What each operator means for a value of any type. The value is never null.
import { tagOf } from '../../core/support/reflect.js';
import type { Comparison, Condition, Value } from '../query.js';
import { isDate } from '../sources/time.js';
import { like } from './like.js';
import { fold, isDecimal, numberOf, plainOf, timeOf } from './values.js';

/** Tells whether a value meets a condition. */
export type ValueTest = (value: unknown) => boolean;

/** Compares two values of one type. */
export function holds<Type>(operator: Comparison, value: Type, operand: Type): boolean {
  switch (operator) {
    case 'eq':
      return value === operand;
    case 'gt':
      return value > operand;
    case 'lt':
      return value < operand;
    case 'gte':
      return value >= operand;
    case 'lte':
      return value <= operand;
    case 'ne':
      return value !== operand;
  }
}

function comparedAs({ field, ignoreCase }: Condition, value: unknown): Value | undefined {
  const plain = plainOf(field, value);
  return ignoreCase && typeof plain === 'string' ? fold(plain) : plain;
}

function equalsOneOf(condition: Condition, operands: readonly Value[]): ValueTest {
  const identityOf = (value: Value | undefined): unknown =>
    typeof value === 'bigint' ? numberOf(value) : value;
  const timesOf = (values: readonly Value[]): Set<number> =>
    new Set(values.map(timeOf).filter((time) => !Number.isNaN(time)));
  const keys = new Set(operands.map((operand) => identityOf(comparedAs(condition, operand))));
  const dates = timesOf(operands.filter(isDate));
  let times: Set<number> | undefined;
  return (value) => {
    if (isDate(value)) return (times ??= timesOf(operands)).has(value.getTime());
    const plain = comparedAs(condition, value);
    if (keys.has(identityOf(plain))) return true;
    if (typeof value === 'object' && isDecimal(plain) && keys.has(numberOf(plain))) return true;
    return dates.size > 0 && dates.has(timeOf(plain));
  };
}

function isBeyond(condition: Condition, operator: Comparison, given: Value): ValueTest {
  const bound = comparedAs(condition, given);
  const [number, time, byTime] = [numberOf(bound), timeOf(bound), isDate(bound)];
  return (value) => {
    const plain = comparedAs(condition, value);
    if (byTime || isDate(plain)) return holds(operator, timeOf(plain), time);
    const areDecimals = typeof value === 'object' && isDecimal(plain) && isDecimal(bound);
    const areTexts = typeof plain === 'string' && typeof bound === 'string' && !areDecimals;
    return areTexts ? holds(operator, plain, bound) : holds(operator, numberOf(plain), number);
  };
}

function likeInAnyCase(pattern: string): (text: string) => boolean {
  // `İ` alone is two characters when small, which would be one too many for a `_`.
  const foldToOne = (text: string): string => fold(text.replaceAll('İ', 'i'));
  const [matches, matchesByLetter] = [like(fold(pattern)), like(foldToOne(pattern))];
  return (text) => matches(fold(text)) || (text.includes('İ') && matchesByLetter(foldToOne(text)));
}

function fitsPattern(condition: Extract<Condition, { operator: 'like' | 'not_like' }>): ValueTest {
  const { operator, field, ignoreCase, value: pattern, kind, text: literal } = condition;
  const wanted = operator === 'like';
  const matches = ignoreCase ? likeInAnyCase(pattern) : like(pattern);
  const item = kind === 'containing' ? comparedAs(condition, literal) : undefined;
  const textOf = (value: unknown): string | undefined =>
    isDate(value) ? undefined : plainOf(field, value)?.toString();
  return (value) => {
    if (typeof value === 'string') return matches(value) === wanted;
    if (Array.isArray(value) || tagOf(value) === 'Set') {
      if (item === undefined) return false;
      return (
        [...(value as unknown[])].some((each) => comparedAs(condition, textOf(each)) === item) === wanted
      );
    }
    const text = textOf(value);
    return text !== undefined && matches(text) === wanted;
  };
}

const not =
  (test: ValueTest): ValueTest =>
  (value) =>
    !test(value);

/** The test that a condition stands for. */
export function testOf(condition: Condition): ValueTest {
  const { operator, value } = condition;
  switch (operator) {
    case 'null':
    case 'not_null':
      return () => operator === 'not_null';
    case 'eq':
      return equalsOneOf(condition, [value]);
    case 'ne':
      return not(equalsOneOf(condition, [value]));
    case 'in':
      return equalsOneOf(condition, value);
    case 'not_in':
      return not(equalsOneOf(condition, value));
    case 'like':
    case 'not_like':
      return fitsPattern(condition);
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      return isBeyond(condition, operator, value);
  }
}
