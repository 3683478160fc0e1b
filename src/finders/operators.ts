import type { Test, Value } from './query.js';

/** The arguments of each kind of operator, as they are once checked. */
export interface Operands {
  value: [Value | null];
  bound: [Value | null];
  range: [Value | null, Value | null];
  list: [(Value | null)[]];
  text: [string | null];
  /** A part of a text, or an item of a list of texts. */
  part: [string | null];
  pattern: [string | null];
  nothing: [];
  flag: [];
}

const ARITY: { [Takes in keyof Operands]: Operands[Takes]['length'] } = {
  value: 1,
  bound: 1,
  range: 2,
  list: 1,
  text: 1,
  part: 1,
  pattern: 1,
  nothing: 0,
  flag: 0,
};

/** An operator: how it is spelled, what it takes, and the tests it stands for (`null`: no row can match). */
export interface Operator<Takes extends keyof Operands = keyof Operands, Spellings = readonly string[]> {
  /** The first is the one that a `style` types. */
  readonly spellings: Spellings;
  readonly takes: Takes;
  readonly arity: number;
  tests(...operands: Operands[Takes]): Test[] | null;
}

function operator<Takes extends keyof Operands, const Spellings extends readonly string[]>(
  spellings: Spellings,
  takes: Takes,
  tests: (...operands: Operands[Takes]) => Test[] | null,
): Operator<Takes, Spellings> {
  return { spellings, takes, arity: ARITY[takes], tests };
}

const equality =
  (plain: 'eq' | 'ne', ofNull: 'null' | 'not_null') =>
  (value: Value | null): Test[] => [value === null ? { operator: ofNull } : { operator: plain, value }];

const bound =
  (operator: 'lt' | 'lte' | 'gt' | 'gte') =>
  (value: Value | null): Test[] | null =>
    value === null ? null : [{ operator, value }];

function between(low: Value | null, high: Value | null): Test[] | null {
  if (low === null || high === null) return null;
  return [
    { operator: 'gte', value: low },
    { operator: 'lte', value: high },
  ];
}

function within(list: (Value | null)[]): Test[] | null {
  const value = list.filter((item) => item !== null);
  if (value.length) return [{ operator: 'in', value, orNull: value.length < list.length }];
  return list.length ? [{ operator: 'null' }] : null;
}

function without(list: (Value | null)[]): Test[] {
  const value = list.filter((item) => item !== null);
  if (value.length) return [{ operator: 'not_in', value, orNull: false }];
  return list.length ? [{ operator: 'not_null' }] : [];
}

const pattern =
  (operator: 'like' | 'not_like') =>
  (value: string | null): Test[] | null =>
    value === null ? null : [{ operator, value }];

const WILDCARDS = { containing: ['%', '%'], starting_with: ['', '%'], ending_with: ['%', ''] };

const literal =
  (operator: 'like' | 'not_like', kind: keyof typeof WILDCARDS) =>
  (text: string | null): Test[] | null => {
    if (text === null) return null;
    const [before, after] = WILDCARDS[kind];
    return [{ operator, value: before + text.replace(/[%_\\]/g, '\\$&') + after, kind, text }];
  };

/** Every operator. Both parsers read this table, the one for run time and the one for types. */
export const OPERATORS = [
  operator(['', 'equals', 'eq'], 'value', equality('eq', 'null')),
  operator(['not', 'ne'], 'value', equality('ne', 'not_null')),
  operator(['less_than', 'lt', 'before'], 'bound', bound('lt')),
  operator(['less_than_equal', 'less_than_equals', 'lte'], 'bound', bound('lte')),
  operator(['greater_than', 'gt', 'after'], 'bound', bound('gt')),
  operator(['greater_than_equal', 'greater_than_equals', 'gte'], 'bound', bound('gte')),
  operator(['between'], 'range', between),
  operator(['in'], 'list', within),
  operator(['not_in'], 'list', without),
  operator(['null'], 'nothing', () => [{ operator: 'null' }]),
  operator(['not_null'], 'nothing', () => [{ operator: 'not_null' }]),
  operator(['true'], 'flag', () => [{ operator: 'eq', value: true }]),
  operator(['false'], 'flag', () => [{ operator: 'eq', value: false }]),
  operator(['containing', 'contains'], 'part', literal('like', 'containing')),
  operator(['not_containing', 'not_contains'], 'part', literal('not_like', 'containing')),
  operator(['starting_with', 'starts_with'], 'text', literal('like', 'starting_with')),
  operator(['ending_with', 'ends_with'], 'text', literal('like', 'ending_with')),
  operator(['like'], 'pattern', pattern('like')),
  operator(['not_like'], 'pattern', pattern('not_like')),
];

/** The operator for each spelling. */
export const SPELLINGS = new Map(
  OPERATORS.flatMap((entry: Operator) => entry.spellings.map((spelling) => [spelling, entry])),
);
