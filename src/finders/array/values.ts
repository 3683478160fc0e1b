// What the values in rows stand for. JavaScript's own conversions will not do: they make `''` and `[]` a zero.
import { isObject } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import { invalidQuery, type Value } from '../query.js';
import { isDate, parseTime } from '../sources/time.js';

const DECIMAL = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]\d+)?|Infinity|NaN)$/;

/** The error for a field whose values have no meaning until `read` gives them one. */
export function needsReader(field: string, value: unknown): TypeError {
  return invalidQuery(
    `The field ${show(field)} holds ${show(value)}, which cannot be compared. Give it a number, text or a Date with the option \`read\`.`,
  );
}

// As `<` would convert it, but with nothing in place of "[object Object]".
function primitiveOf(object: Partial<Record<PropertyKey, unknown>>): unknown {
  const call = (key: PropertyKey, ...args: unknown[]): unknown =>
    typeof object[key] === 'function' ? Reflect.apply(object[key], object, args) : undefined;
  const value = call(Symbol.toPrimitive, 'number') ?? call('valueOf');
  if (value !== undefined && !isObject(value)) return value;
  const text = call('toString');
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

/** A value as it is compared. An object gives its own number or text; a list or a plain object has none. */
export function plainOf(field: string, value: unknown): Value | undefined {
  if (typeof value === 'symbol' || typeof value === 'function') return undefined;
  if (typeof value !== 'object' || isDate(value)) return value as Value | undefined;
  if (value === null || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  try {
    return (primitiveOf(value) ?? undefined) as Value | undefined;
  } catch (cause) {
    // Temporal's objects refuse to be compared in this way.
    throw Object.assign(needsReader(field, value), { cause });
  }
}

/** Whether a value is text as a decimal class writes it. An id such as `007` or `1e5` is not. */
export function isDecimal(value: unknown): boolean {
  return typeof value === 'string' && DECIMAL.test(value);
}

/** The number that a value is or spells, or NaN. It is a bigint only where a number would be inexact. */
export function numberOf(value: Value | undefined): number | bigint {
  if (typeof value === 'string' && !value.trim()) return NaN;
  const number = Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const exact = typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : value;
  return typeof exact === 'bigint' && (exact < number || exact > number) ? exact : number;
}

/** The milliseconds since 1970 that a value stands for, or NaN. */
export function timeOf(value: Value | undefined): number {
  if (typeof value === 'object') return value.getTime();
  const time = typeof value === 'string' ? parseTime(value) : NaN;
  return Number.isNaN(time) ? Number(numberOf(value)) : time;
}

/** Text without its case. A sigma is small in one way at the end of a word, which a prefix must not depend on. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return lower.includes('ς') ? lower.replaceAll('ς', 'σ') : lower;
}
