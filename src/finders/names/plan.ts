import { show } from '../../core/support/check.js';
import { type Operator, SPELLINGS } from '../operators.js';
import type { Order } from '../query.js';
import { FINDER, type Stretch, VERBS } from './grammar.js';
import { Parser, type Reading } from './parser.js';
import type { Vocabulary } from './vocabulary.js';

/** A condition that is waiting for its arguments. */
export interface Clause {
  readonly field: string;
  readonly operator: Operator;
  ignoreCase: boolean;
}

/** What a name asks for: a query without its values. */
export interface Plan {
  result: (typeof VERBS)[keyof typeof VERBS];
  limit: number | undefined;
  readonly where: Clause[][];
  readonly orderBy: Order[];
  /** Where the text has two readings: both, in words. Such a plan must not be run. */
  ambiguity?: string;
}

function build({ words }: Parser, reading: Reading): Plan {
  const plan: Plan = { result: 'all', limit: undefined, where: [[]], orderBy: [] };
  reading.forEach(({ role, text, to, next }, index) => {
    const clauses = plan.where.at(-1)!;
    const before = reading[index - 1]?.text;
    if (role === '$verb') {
      plan.result = VERBS[text as keyof typeof VERBS];
      if (text.includes('#')) plan.limit = Number(words[to - 2].key);
    } else if (role === '$operator') {
      clauses.push({ field: reading[index - 2].text, operator: SPELLINGS.get(text)!, ignoreCase: false });
    } else if (role === '$field') return;
    else if (next === 'sorted') plan.orderBy.push({ field: before, descending: text === 'desc' });
    else if (text === 'or') plan.where.push([]);
    else if (text === 'ignore_case') clauses.at(-1)!.ignoreCase = true;
    else if (text === 'all_ignore_case') for (const clause of plan.where.flat()) clause.ignoreCase = true;
  });
  return plan;
}

function describe(reading: Reading): string {
  return reading
    .filter(({ role, text }) => text && role !== '$verb')
    .map(({ role, text }) => (role === '$field' ? show(text) : text))
    .join(' ');
}

/** Reads a name, or a part of one. Nothing where it does not parse. */
export function planOf(text: string, vocabulary: Vocabulary, stretch: Stretch): Plan | undefined {
  const parser = new Parser(vocabulary.withoutPunctuation(text), vocabulary, stretch);
  const [reading, other] = parser.readings();
  if (!reading) return undefined;
  const plan = build(parser, reading);
  if (other) plan.ambiguity = `(${describe(reading)}) or as (${describe(other)})`;
  return plan;
}

/** The plan of a name's verb alone, which finds nothing. */
export function emptyPlanOf(name: string, vocabulary: Vocabulary): Plan | undefined {
  const parser = new Parser(name, vocabulary, FINDER);
  const verb = parser.movesFrom('start', 0);
  return verb.length ? { ...build(parser, verb), where: [] } : undefined;
}

/** Refuses a plan with two readings. */
export function checkSettled(caller: string, text: string, { ambiguity }: Plan): void {
  if (!ambiguity) return;
  throw new TypeError(
    `${caller}: ${show(text)} is ambiguous. It reads as ${ambiguity}. An alias can settle it.`,
  );
}
