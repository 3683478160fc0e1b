// Sources that users write: what finders promise them, and what `checkSource` finds in them.
import { dynamic } from 'ghost-methods';
import { checkSource, type Condition, finderRule, finders, type Query } from 'ghost-methods/finders';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';

const MISTAKES = {
  'an empty where is no filter': 'findAllByAgeIn([])',
  'an empty list of conditions matches nothing': 'findAllByAgeNotIn([])',
  'nulls come first': 'findAllByOrderByAgeId()',
  'nulls are the greatest values': 'findAllByOrderByAgeDescId()',
  '% in a text is a wildcard': 'findAllByNameContaining("%")',
  '_ in a text is a wildcard': 'findAllByNameContaining("_")',
  'a pattern is a regex': 'findAllByNameContaining(".")',
  'a wildcard stops at a line break': 'findAllByNameLike("two_lines%")',
  'patterns ignore case': 'findAllByNameContaining("ann")',
  'ignoreCase is dropped': 'findAllByNameIgnoreCase("aNN")',
  'a limit of 0 is no limit': 'findAllByOrderByAgeDescId({"limit":0})',
  'an offset needs a limit': 'findAllByOrderByAgeDescId({"offset":4})',
  'or is and': 'findAllByNameOrAge("Bob",30)',
  'only the first alternative counts': 'findAllByNameOrAge("Bob",30)',
  'null is unequal to a value': 'findAllByAgeNot(30)',
  'orNull is dropped': 'findAllByAgeIn([5,null])',
  'a count is text': 'countByAge(30)',
  'delete removes nothing': 'findAll() after deleteByNameContaining("%")',
};
type Mistake = keyof typeof MISTAKES;

/** A source in plain code, which is right but for the mistakes that it is told to make. */
function sourceOf(rows: any[], ...mistakes: Mistake[]) {
  const errs = (mistake: Mistake) => mistakes.includes(mistake);

  function fits(text: string, pattern: string) {
    const source = pattern.replace(/\\?([^])/g, (whole, letter) => {
      if (letter === '%' && (whole === '%' || errs('% in a text is a wildcard'))) return '.*';
      if (letter === '_' && (whole === '_' || errs('_ in a text is a wildcard'))) return '.';
      return /\w/.test(letter) || errs('a pattern is a regex') ? letter : `\\${letter}`;
    });
    const flags =
      (errs('patterns ignore case') ? 'i' : '') + (errs('a wildcard stops at a line break') ? '' : 's');
    return new RegExp(`^${source}$`, flags).test(text);
  }

  function meets(row: any, { field, operator, value, ignoreCase, orNull }: any) {
    const fold = (given: any) => (ignoreCase && !errs('ignoreCase is dropped') ? given.toLowerCase() : given);
    if (row[field] === null) {
      if (operator === 'ne') return errs('null is unequal to a value');
      return operator === 'null' || (orNull && !errs('orNull is dropped'));
    }
    const [own, values] = [fold(row[field]), [value].flat().map(fold)];
    if (operator.endsWith('like')) return fits(own, values[0]) === (operator === 'like');
    const [has, lt, gt] = [values.includes(own), own < value, own > value];
    const results = { eq: has, in: has, ne: !has, not_in: !has, lt, gt, lte: !gt, gte: !lt, not_null: true };
    return results[operator as keyof typeof results];
  }

  function matching({ where }: Query) {
    if (!where.length && errs('an empty where is no filter')) return [...rows];
    let lists = errs('only the first alternative counts') ? where.slice(0, 1) : where;
    if (errs('or is and') && lists.length) lists = [lists.flat()];
    if (errs('an empty list of conditions matches nothing')) lists = lists.filter((list) => list.length);
    return rows.filter((row) => lists.some((list) => list.every((one) => meets(row, one))));
  }

  return {
    fields: ['id', 'name', 'age'],
    rows(query: Query) {
      const found = matching(query);
      for (const { field, descending } of query.orderBy.toReversed()) {
        const isFirst = errs('nulls come first') || (descending && errs('nulls are the greatest values'));
        const rank = (row: any) =>
          row[field] === null ? (isFirst ? -1e9 : 1e9) : row[field] * (descending ? -1 : 1);
        found.sort((a, b) => rank(a) - rank(b));
      }
      const { limit, offset } = query;
      if (limit === undefined && errs('an offset needs a limit')) return found;
      return found.slice(offset).slice(0, errs('a limit of 0 is no limit') ? limit || undefined : limit);
    },
    count: (query: Query): any =>
      errs('a count is text') ? `${matching(query).length}` : matching(query).length,
    delete(query: Query) {
      const doomed = matching(query);
      if (!errs('delete removes nothing')) for (const row of doomed) rows.splice(rows.indexOf(row), 1);
      return doomed.length;
    },
  };
}

const later = (source: ReturnType<typeof sourceOf>) => ({
  fields: source.fields,
  rows: async (query: Query) => source.rows(query),
  count: async (query: Query) => source.count(query),
  delete: async (query: Query) => source.delete(query),
});

describe('checkSource', () => {
  test('finds nothing in a right source, and loads once', async () => {
    let loads = 0;
    expect(await checkSource((rows) => (loads++, sourceOf(rows)))).toEqual([]);
    expect(await checkSource(async (rows) => later(sourceOf(rows)))).toEqual([]);
    expect(await checkSource((rows) => ({ ...sourceOf(rows), delete: undefined }))).toEqual([]);
    expect(loads).toBe(1);
  });

  test.each(Object.entries(MISTAKES))('catches that %s', async (mistake, call) => {
    const differences = await checkSource((rows) => sourceOf(rows, mistake as Mistake));
    expect(differences.map((one) => one.call)).toContain(call);
  });

  test('gives both answers, or the error', async () => {
    expect(await checkSource((rows) => sourceOf(rows, 'an offset needs a limit'))).toContainEqual({
      call: 'findAllByOrderByAgeDescId({"offset":20})',
      expected: [],
      actual: [1, 10, 5, 13, 4, 7, 15, 6, 8, 11, 12, 9, 14, 2, 3],
    });
    const error = new Error('read only');
    expect(
      await checkSource((rows) => ({ ...later(sourceOf(rows)), delete: () => Promise.reject(error) })),
    ).toEqual([{ call: 'deleteByName("nobody")', expected: 0, actual: error }]);
  });

  test.each<[any, string]>([
    [sourceOf([]), 'load must be a function'],
    [(rows: unknown) => rows, 'what load returns must be a source'],
    [() => ({ ...sourceOf([]), fields: ['id'] }), 'each field must be one of id; received "name"'],
  ])('refuses a bad load (%#)', (load, message) => expect(checkSource(load)).rejects.toThrow(message));
});

describe.each([
  ['at once', false],
  ['by promise', true],
])('a source that answers %s, and takes nothing for everything,', (_, isAsync) => {
  test.each<[string, unknown[], unknown]>([
    ['findAllByIdIn', [[]], []],
    ['findByAgeLessThan', [null], undefined],
    ['existsByIdIn', [[]], false],
    ['countByIdIn', [[]], 0],
    ['deleteByIdIn', [[]], 0],
    ['deleteByIdInOrAgeGreaterThan', [[], null], 0],
    ['findPageByIdIn', [[]], { rows: [], total: 0 }],
    ['search', [{ idIn: [] }], []],
    ['findAll', [{ limit: 0 }], []],
    ['findTop0ByAge', [5], []],
    ['searchPage', [{}, { limit: 0 }], { rows: [], total: 1 }],
  ])('is right on %s(%j)', async (name, args, expected) => {
    const rows = [{ id: 1, name: 'ann', age: 5 }];
    const naive = sourceOf(rows, 'an empty where is no filter', 'a limit of 0 is no limit');
    const source = isAsync ? later(naive) : naive;
    const chosen = dynamic({}, [finderRule(() => source, { fields: ['id', 'age'], writable: true })]);
    for (const table of [finders(source, { writable: true }), chosen] as any[]) {
      const result = table[name](...args);
      expect([result instanceof Promise, await result, rows.length]).toEqual([isAsync, expected, 1]);
    }
  });
});

/** Finders that return the conditions that their source is given. */
const echo = (more?: object): any =>
  finders({ fields: ['a', 'b'], rows: ({ where }: Query) => where.flat(), count: () => 0, ...more });

test('a text operator passes on its kind and its text beside the pattern', () => {
  const parts = ([{ operator, value, kind, text }]: Extract<Condition, { value: string }>[]) => [
    operator,
    value,
    kind,
    text,
  ];
  expect(parts(echo().findAllByAContains('5%'))).toEqual(['like', '%5\\%%', 'containing', '5%']);
  expect(parts(echo().findAllByANotContaining('_'))).toEqual(['not_like', '%\\_%', 'containing', '_']);
  expect(parts(echo().search({ aStartsWith: '\\' }))).toEqual(['like', '\\\\%', 'starting_with', '\\']);
  expect(parts(echo().findPageByAEndingWith('').rows)).toEqual(['like', '%', 'ending_with', '']);
  expect(parts(echo().findAllByALike('%a%'))).toEqual(['like', '%a%', undefined, undefined]);
});

describe("a source's own values", () => {
  const bytes = Buffer.from('a');

  test('reach it as they are, for the fields where it accepts them', () => {
    const table = echo({
      accepts: (value: object, field: string) => value instanceof Uint8Array && field === 'a',
    });
    expect(table.findByA(bytes).value).toBe(bytes);
    expect(table.search({ aIn: [bytes, null] })).toMatchObject([{ value: [bytes], orNull: true }]);
    expect(table.findAllByABetween(bytes, bytes)).toHaveLength(2);
    expect(table.findByAIgnoreCase(bytes).ignoreCase).toBe(false);
    expect(() => table.findByB(bytes)).toThrow('or a value that the source accepts');
    expect(() => table.findByAContaining(bytes)).toThrow('must be a string');
    expect(() => echo().findByA(bytes)).toThrow('received an instance of Uint8Array');
  });

  test.each([[{ $ne: null }], [Object.create(null)], [[1]], [() => 1], [new Date(NaN)], [undefined]])(
    'never include %o',
    (value) => {
      const table = echo({ accepts: () => true });
      for (const call of [() => table.findByA(value), () => table.findByAIn([value])])
        expect(thrownBy(call).code).toBe('INVALID_QUERY');
    },
  );
});
