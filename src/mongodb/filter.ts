// A query's conditions as a filter. Every value stands behind an operator, so none can be read as one.
import type { Document } from 'mongodb';
import type { Comparison, Condition, Query, Value } from '../finders/query.js';
import { isDate, ISO_TIME, parseTime } from '../finders/sources/time.js';
import { regexOf, regexOfText, type TextCondition } from './regex.js';
import { type BsonValue, byNearestNumber, isTooLong } from './values.js';

type Operand = Value | BsonValue;
type Relation = Exclude<Comparison, 'ne'>;

/** The filter that all of these make together. */
export function allOf(filters: Document[]): Document {
  return filters.length > 1 ? { $and: filters } : (filters[0] ?? {});
}

// MongoDB refuses an empty `$or`.
function anyOf(filters: Document[]): Document {
  return filters.length > 1 ? { $or: filters } : (filters[0] ?? { _id: { $in: [] } });
}

/** A test of a field's value as a whole. Left to itself, MongoDB also passes a list if one of its items passes. */
function whole(field: string, test: Document): Document {
  // `_id` is never a list.
  return { [field]: field === '_id' ? test : { ...test, $not: { $type: 'array' } } };
}

const isNull = (field: string): Document => whole(field, { $eq: null });

const neitherNullNor = (field: string, filter: Document): Document => ({ $nor: [isNull(field), filter] });

const matching = (regex: string, ignoreCase: boolean): Document => ({
  $regex: regex,
  $options: ignoreCase ? 'is' : 's',
});

/** Compares ISO text in a field by time. An index passes over the values that are not text. */
function asTime(field: string, operator: Relation | 'in', operand: Date | Date[]): Document {
  const time = { $convert: { input: `$${field}`, to: 'date', onError: null } };
  const isRelated = { $and: ['$$time', { [`$${operator}`]: ['$$time', operand] }] };
  return {
    ...whole(field, matching(ISO_TIME.source, true)),
    $expr: { $let: { vars: { time }, in: isRelated } },
  };
}

/** The dates that a value stands for, if it is ISO text. */
function datesIn(value: Operand): Date[] {
  const time = typeof value === 'string' ? parseTime(value) : NaN;
  return Number.isNaN(time) ? [] : [new Date(time)];
}

function equalsOneOf(field: string, operands: readonly Operand[], ignoreCase: boolean): Document {
  const exact: Operand[] = [];
  const others: Document[] = [];
  for (const operand of operands) {
    if (isTooLong(operand)) exact.push(...(byNearestNumber('eq', operand) ? [Number(operand)] : []));
    else if (ignoreCase && typeof operand === 'string')
      others.push(whole(field, matching(regexOfText(operand), true)));
    else exact.push(operand);
    exact.push(...datesIn(operand));
  }
  const dates = operands.filter(isDate);
  if (dates.length) others.push(asTime(field, 'in', dates));
  if (!exact.length) return anyOf(others);
  return anyOf([whole(field, exact.length > 1 ? { $in: exact } : { $eq: exact[0] }), ...others]);
}

function isBeyond(field: string, operator: Relation, bound: Operand, ignoreCase: boolean): Document {
  if (isTooLong(bound)) return isBeyond(field, ...byNearestNumber(operator, bound)!, false);
  const compared = (value: Operand): Document => whole(field, { [`$${operator}`]: value });
  if (isDate(bound)) return anyOf([compared(bound), asTime(field, operator, bound)]);
  const asDates = datesIn(bound).map(compared);
  if (!ignoreCase) return anyOf([compared(bound), ...asDates]);

  const text = { $convert: { input: `$${field}`, to: 'string', onError: null } };
  const $expr = { [`$${operator}`]: [{ $toLower: text }, { $toLower: { $literal: bound } }] };
  return anyOf([{ ...whole(field, { $type: 'string' }), $expr }, ...asDates]);
}

/** Text is matched by a regex. Of a list, `containing` asks whether it has the text as an item. */
function fitsPattern(condition: TextCondition): Document {
  const { field, operator, kind, text, ignoreCase } = condition;
  const regex = regexOf(condition);
  // Where MongoDB gives up on a huge text, it reports no match. Negated outside the regex, that would be a match.
  if (operator === 'not_like' && !kind) return whole(field, matching(`^(?!${regex})`, ignoreCase));

  const filters = [whole(field, matching(regex, ignoreCase))];
  if (kind === 'containing') {
    filters.push({ [field]: { $elemMatch: ignoreCase ? matching(regexOfText(text), true) : { $eq: text } } });
  }
  if (operator === 'like') return anyOf(filters);
  const hasType =
    kind === 'containing' ? { [field]: { $type: ['string', 'array'] } } : whole(field, { $type: 'string' });
  return { ...hasType, $nor: filters };
}

function filterFor(condition: Condition<BsonValue>): Document {
  const { field, operator, value, ignoreCase } = condition;
  switch (operator) {
    case 'null':
      return isNull(field);
    case 'not_null':
      return { $nor: [isNull(field)] };
    case 'eq':
      return equalsOneOf(field, [value], ignoreCase);
    case 'ne':
      return neitherNullNor(field, equalsOneOf(field, [value], ignoreCase));
    case 'in':
      return anyOf([equalsOneOf(field, value, ignoreCase), ...(condition.orNull ? [isNull(field)] : [])]);
    case 'not_in':
      return neitherNullNor(field, equalsOneOf(field, value, ignoreCase));
    case 'like':
    case 'not_like':
      return fitsPattern(condition);
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      return isBeyond(field, operator, value, ignoreCase);
  }
}

/**
 * For conditions that are one equality on a key of the document: a filter that also passes the lists that hold the
 * value. MongoDB runs it without its planner, and so sooner.
 */
export function bareEquality(
  where: Query<BsonValue>['where'],
): { field: string; filter: Document } | undefined {
  if (where.length !== 1 || where[0].length !== 1) return undefined;
  const [[{ field, operator, value, ignoreCase }]] = where;
  if (operator !== 'eq' || ignoreCase || field.includes('.')) return undefined;
  const isSentAsItIs = !isDate(value) && !isTooLong(value) && !datesIn(value).length;
  return isSentAsItIs ? { field, filter: { [field]: { $eq: value } } } : undefined;
}

/** The filter for some conditions. */
export function filterOf(where: Query<BsonValue>['where']): Document {
  return anyOf(where.map((conditions) => allOf(conditions.map(filterFor))));
}
