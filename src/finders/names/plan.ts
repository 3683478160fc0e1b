import { show } from '../../core/support/show.js';
import { type Operator, SPELLINGS } from '../operators.js';
import { invalidQuery, type Order } from '../query.js';
import { FINDER, type Result, type Stretch, VERBS } from './grammar.js';
import { Parser, type Reading } from './parser.js';
import type { Vocabulary } from './vocabulary.js';
import { snakeCase } from './words.js';

/** A condition that is waiting for its arguments. */
export interface Clause {
  readonly field: string;
  readonly operator: Operator;
  ignoreCase: boolean;
}

/** What a name asks for: a query without its values. */
export interface Plan {
  result: Result;
  limit: number | undefined;
  /** How many values its conditions take. */
  arity: number;
  readonly where: Clause[][];
  readonly orderBy: Order[];
  /** Where the text has two readings: both, in words. Such a plan must not be run. */
  ambiguity?: string;
}

function build({ words }: Parser, reading: Reading): Plan {
  const plan: Plan = { result: 'list', limit: undefined, arity: 0, where: [[]], orderBy: [] };
  reading.forEach(({ role, text, to, next }, index) => {
    const clauses = plan.where.at(-1)!;
    const before = reading[index - 1]?.text;
    if (role === '$verb') {
      plan.result = VERBS[text as keyof typeof VERBS][0];
      if (text.includes('#')) plan.limit = Number(words[to - 2].key);
    } else if (role === '$operator') {
      const operator = SPELLINGS.get(text)!;
      clauses.push({ field: reading[index - 2].text, operator, ignoreCase: false });
      plan.arity += operator.arity;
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

// With no fields to go by, the keywords are taken at their word.
function guessArity(conditions: string): number {
  const [where] = `_${snakeCase(conditions)}`.split('_order_by_');
  let arity = 0;
  for (const condition of where ? where.split(/_(?:and|or)(?=_)/) : []) {
    const last = condition
      .replace(/(?:_all)?_ignore_case/g, '')
      .split('_')
      .at(-1)!;
    arity += SPELLINGS.get(last)?.arity ?? 1;
  }
  return arity;
}

/** The plan of a name whose fields are not known. It finds nothing. */
export function emptyPlanOf(name: string, vocabulary: Vocabulary): Plan | undefined {
  const parser = new Parser(name, vocabulary, FINDER);
  const verb = parser.movesFrom('start', 0).find(({ next }) => next !== 'end');
  if (!verb) return undefined;
  const arity = guessArity(name.slice(parser.words[verb.to - 1].end));
  return { ...build(parser, [verb]), where: [], arity };
}

/** Refuses a plan with two readings. */
export function checkSettled(caller: string, text: string, { ambiguity }: Plan): void {
  if (!ambiguity) return;
  throw invalidQuery(
    `${caller}: ${show(text)} is ambiguous. It reads as ${ambiguity}. An alias can settle it.`,
  );
}
