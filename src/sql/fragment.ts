// SQL that is tied to no query builder. An adapter turns it into its builder's own.

/** How SQL compares with one value, or with a list. */
export type Relation = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

/** A piece of SQL: texts, with a part between each two. A part that is not itself SQL is bound as a parameter. */
export class Sql {
  /** How many parameters it has. */
  readonly size: number = 0;

  constructor(
    readonly texts: readonly string[],
    readonly parts: readonly unknown[],
    /** Set where all it does is compare its first part with the others. */
    readonly relation?: Relation,
  ) {
    for (const part of parts) this.size += part instanceof Sql ? part.size : 1;
  }
}

/** Something that the query builder made, such as a column or a scope. */
export class Native extends Sql {
  constructor(readonly expression: unknown) {
    super([''], []);
  }
}

/** SQL from a template. */
export const sql = (texts: readonly string[], ...parts: unknown[]): Sql => new Sql(texts, parts);

/** Text that goes into the statement as it is, so never a caller's. */
export const raw = (text: string): Sql => new Sql([text], []);

/** A name in quotes. */
export const quoted = (name: string, quote = '"'): string =>
  quote + name.replaceAll(quote, quote + quote) + quote;

/** One or more parts, with a separator between them. */
export function joined(parts: readonly unknown[], separator = ', ', before = '', after = ''): Sql {
  return new Sql([before, ...Array<string>(parts.length - 1).fill(separator), after], parts);
}

/** True where all the tests are. */
export const all = (tests: readonly Sql[]): Sql =>
  tests.length > 1 ? joined(tests, ' and ', '(', ')') : (tests[0] ?? sql`1 = 1`);

/** True where any of the tests is. */
export const any = (tests: readonly Sql[]): Sql =>
  tests.length > 1 ? joined(tests, ' or ', '(', ')') : (tests[0] ?? sql`1 = 0`);

/** Whether a relation takes a list. */
export const takesList = (relation: Relation): boolean => relation === 'in' || relation === 'not in';

/** `subject < operand`, or `subject in (operands)`. With no operands, it is false for all but a null. */
export function comparison(subject: Sql, relation: Relation, operands: readonly unknown[]): Sql {
  if (!operands.length) return sql`${subject} <> ${subject}`;
  const texts = takesList(relation)
    ? ['', ` ${relation} (`, ...Array<string>(operands.length - 1).fill(', '), ')']
    : ['', ` ${relation} `, ''];
  return new Sql(texts, [subject, ...operands], relation);
}

/** The opposite of a test, spelled as a partial index would spell it. */
export function not(test: Sql): Sql {
  const [subject, ...operands] = test.parts;
  if (test.relation === '=') return comparison(subject as Sql, '<>', operands);
  return test.relation === 'in' ? comparison(subject as Sql, 'not in', operands) : sql`not (${test})`;
}

/** Tests that keep a subject from `low` to `high`, on the sides that a relation bounds. They are for an index. */
export function bounds(subject: Sql, relation: Relation, low: unknown, high: unknown): Sql[] {
  const [from, until] = [comparison(subject, '>=', [low]), comparison(subject, '<=', [high])];
  return relation.startsWith('>') ? [from] : relation.startsWith('<') ? [until] : [from, until];
}
