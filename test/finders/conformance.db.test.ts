// One suite for every source: they must all give the same answers.
import fc from 'fast-check';
import { NoMethodError } from 'ghost-methods';
import { finders, RecordNotFoundError } from 'ghost-methods/finders';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import cases from '../fixtures/finder-cases.json';
import { dataset, thrownBy } from '../support/data.js';
import { EVERY_STORE } from './stores.js';

const day = (n: number) => new Date(Date.UTC(2024, 0, n, 12));
const TYPES = {
  id: 'integer',
  name: 'text',
  age: 'smallint',
  score: 'real',
  active: 'boolean',
  seen: 'timestamptz',
};
const PEOPLE = [
  { id: 0, name: 'ann', age: 30, score: 0.1, active: true, seen: day(1) },
  { id: 1, name: 'Bob', age: null, score: 2.5, active: false, seen: day(2) },
  { id: 2, name: null, age: 5, score: null, active: null, seen: null },
  { id: 3, name: '50%_\\', age: 30, score: 1, active: true, seen: day(3) },
  { id: 4 },
  { id: 5, name: "o'neil\n[*?]😀", age: 41, score: 3, active: false, seen: day(1) },
];
const ids = async (found: any) => (await found).map((row: any) => row.id);

describe.each(EVERY_STORE)('%s', (_, open) => {
  const { family, load, close } = open();
  let people: any;
  beforeAll(async () => void (people = await load('people', TYPES, PEOPLE)));
  afterAll(close);

  test.each(Object.entries(cases))("gives ActiveRecord's answers on %s", async (file, calls: any[]) => {
    const rows = dataset(file);
    const typeOf = (values: unknown[]) =>
      values.some((value) => typeof value === 'string')
        ? 'text'
        : values.every((value) => value === null || Number.isInteger(value))
          ? 'integer'
          : 'double precision';
    const types = Object.fromEntries(
      Object.keys(rows[0]).map((key) => [key, typeOf(rows.map((row) => row[key]))]),
    );
    const table = await load('dataset', types, rows);
    expect(calls).toHaveLength(100);
    for (const { name, camel, args, ...expected } of calls) {
      for (const spelling of [name, camel]) {
        const found = await table[spelling](...args);
        const answers: Record<string, () => unknown> = {
          first: () => found?.id ?? null,
          ids: () => found.map((row: any) => row.id),
          count: () => found,
          exists: () => found,
          size: () => found.length,
          idSum: () => found.reduce((sum: number, row: any) => sum + row.id, 0),
        };
        const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, answers[key]()]));
        expect(actual, spelling).toEqual(expected);
      }
    }
  });

  test.each<[string, unknown[], number[]]>([
    ['age', [null], [1, 4]],
    ['age_not', [null], [0, 2, 3, 5]],
    ['age_not', [5], [0, 3, 5]],
    ['age_in', [[5, null]], [1, 2, 4]],
    ['age_in', [[null]], [1, 4]],
    ['age_in', [new Set([5, 41])], [2, 5]],
    ['age_in', [[]], []],
    ['age_not_in', [[]], [0, 1, 2, 3, 4, 5]],
    ['age_not_in', [[30]], [2, 5]],
    ['age_not_in', [[30, null]], [2, 5]],
    ['age_not_in', [[null]], [0, 2, 3, 5]],
    ['age_lt', [31], [0, 2, 3]],
    ['age_lt', [null], []],
    ['age_lt_or_id', [null, 1], [1]],
    ['age_between', [5, 30], [0, 2, 3]],
    ['age_between', [null, 30], []],
    ['age_between', [5, null], []],
    ['age_gt', [29.5], [0, 3, 5]],
    ['age_in', [[5, 5.5, 50_000, 1e12, 1e300]], [2]],
    ['age_lt', [Infinity], [0, 2, 3, 5]],
    ['age_gte', [41n], [5]],
    ['score', [0.1], [0]],
    ['active_true', [], [0, 3]],
    ['active_is_false', [], [1, 5]],
    ['active_not', [true], [1, 5]],
    ['active_in', [[false, null]], [1, 2, 4, 5]],
    ['seen', [day(1)], [0, 5]],
    ['seen_not', [day(1)], [1, 3]],
    ['seen_after', [day(1)], [1, 3]],
    ['seen_between', [day(2), day(3)], [1, 3]],
    ['seen_in', [[day(2), day(9)]], [1]],
    ['name', ['bob'], []],
    ['name_ignore_case', ['bOB'], [1]],
    ['name_in_ignore_case', [['ANN', 'bob']], [0, 1]],
    ['name_and_age_all_ignore_case', ['ANN', 30], [0]],
    ['name_containing', ['b'], [1]],
    ['name_starting_with', ['b'], []],
    ['name_starting_with_ignore_case', ['b'], [1]],
    ['name_not_containing', ['n'], [1, 3]],
    ['name_containing', [null], []],
    ['name_not_like', [null], []],
    ['name_containing', [''], [0, 1, 3, 5]],
    ['name_containing', ['%'], [3]],
    ['name_containing', ['_'], [3]],
    ['name_ending_with', ['\\'], [3]],
    ['name_containing', ['[*?]'], [5]],
    ['name_containing', ["' or 1=1 --"], []],
    ['name_like', ['_nn'], [0]],
    ['name_like', ['ANN'], []],
    ['name_like', ['%\\%\\_\\\\'], [3]],
    ['name_like', ['o%_[*?]_'], [5]],
    ['name_like', ['%]__'], []],
    ['name_like', ['*'], []],
    ['name_or_age_and_active', ['Bob', 30, false], [1]],
    ['age_and_active_or_name', [30, true, 'Bob'], [0, 1, 3]],
  ])('find_all_by_%s(%o)', async (conditions, args, expected) => {
    expect(await ids(people[`find_all_by_${conditions}_order_by_id`](...args))).toEqual(expected);
    expect(await people[`count_by_${conditions}`](...args)).toBe(expected.length);
    expect(await people[`exists_by_${conditions}`](...args)).toBe(expected.length > 0);
  });

  test('nulls sort last in both directions', async () => {
    expect(await ids(people.find_all_by_order_by_age_id())).toEqual([2, 0, 3, 5, 1, 4]);
    expect(await ids(people.find_all_by_order_by_age_desc_id_desc())).toEqual([5, 3, 0, 2, 4, 1]);
    expect(await ids(people.find_all_by_order_by_seen_desc_id())).toEqual([3, 1, 0, 5, 2, 4]);
  });

  test('each verb has its result', async () => {
    expect((await people.find_by_age_order_by_id_desc(30)).id).toBe(3);
    expect((await people.findFirstByAgeOrderById(30)).id).toBe(0);
    expect(await people.find_by_age(99)).toBeUndefined();
    expect((await people.get_by_id(2)).id).toBe(2);
    expect(await ids(people.find_top2_by_order_by_id_desc())).toEqual([5, 4]);
    expect(await ids(people.findFirst10ByAgeOrderById(30))).toEqual([0, 3]);
    expect(await ids(people.find_top0_by_age(30))).toEqual([]);
    const error = await (async () => people.get_by_name('zed'))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RecordNotFoundError);
    expect(error).toMatchObject({ name: 'RecordNotFoundError', method: 'get_by_name', args: ['zed'] });
    expect(error.message).toContain('has no row for get_by_name("zed")');
  });

  test('search joins conditions, orders and pages', async () => {
    const conditions = { age_between: [5, 41], nameNotNull: true, active_in: [true, false] };
    expect(await ids(people.search(conditions, { orderBy: ['age_desc', 'id'] }))).toEqual([5, 0, 3]);
    expect(await ids(people.search({}, { orderBy: 'idDesc', limit: 2, offset: 1 }))).toEqual([4, 3]);
    expect(await ids(people.search({}, { orderBy: 'id', offset: 4 }))).toEqual([4, 5]);
    expect(await ids(people.search({ id_gt: 0 }, { limit: 2, offset: 1 }))).toHaveLength(2);
    expect(await ids(people.search({ age: null }, { limit: 0 }))).toEqual([]);
  });

  test.each<[string, unknown[], string]>([
    ['find_by_name', [], 'find_by_name takes 1 argument (for "name"); received 0'],
    ['find_by_age_between', [1], 'takes 2 arguments (for "age", "age"); received 1'],
    ['find_by_age_null', [true], 'find_by_age_null takes 0 arguments; received 1'],
    ['find_by_name', [undefined], 'find_by_name: the argument for "name" must be a string, a number'],
    ['find_by_age', [NaN], 'received NaN'],
    ['find_by_age', [[1]], 'received an instance of Array'],
    ['find_by_age', [{ gt: 1 }], 'received an instance of Object'],
    ['find_by_age', [() => 1], 'received an instance of Function'],
    ['find_by_age', [Symbol('s')], 'received Symbol(s)'],
    ['find_by_seen', [new Date(NaN)], 'a valid Date'],
    ['find_by_age_in', [1], 'must be an array or a set; received 1'],
    ['find_by_age_in', [null], 'must be an array or a set; received null'],
    ['find_by_age_in', [[1, undefined]], 'is a list whose items must be'],
    ['find_by_age_in_and_name', [[], undefined], '"name"'],
    ['find_by_name_containing', [5], 'must be a string; received 5'],
    ['find_by_name_like', ['a\\'], 'lone backslash'],
    ['find_by_name_like', ['a'.repeat(10_001)], 'at most 10000 characters'],
    ['search', [{ name: undefined }], 'search: the argument for "name"'],
    ['search', [{ nmae: 'a' }], 'search: unknown condition "nmae". Did you mean "name"'],
    ['search', [{ name_or_age: 'a' }], 'unknown condition'],
    ['search', [{ [Symbol('or')]: 1 }], 'each condition must be a string'],
    ['search', [{ age_between: [1] }], 'must be a pair'],
    ['search', [{ age_null: false }], 'must be true; received false'],
    ['search', [new Map([['age', 1]])], 'must be a plain object'],
    ['search', [], 'must be a plain object; received undefined'],
    ['search', [{}, { orderBy: 'age_dessc' }], 'unknown order "age_dessc". Did you mean "age_desc"'],
    ['search', [{}, { orderBy: 'age desc' }], 'An order is written like "name", "nameDesc"'],
    ['search', [{}, { limit: 1e18 }], 'limit must be at most 9007199254740991'],
    ['search', [{}, { limit: -1 }], 'limit must be a whole number'],
    ['search', [{}, { offset: '1' }], 'offset must be a whole number'],
    ['search', [{}, { order: 'id' }], 'one of orderBy, limit, offset'],
  ])('%s refuses bad arguments (%#)', (name, args, message) => {
    const error = thrownBy(() => people[name](...args));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(message);
  });

  test("only a field's first order key counts, however many follow", async () => {
    const orderBy = ['ageDesc', ...Array(3000).fill('age'), 'idDesc', 'id'];
    expect(await ids(people.findAll({ orderBy }))).toEqual([5, 3, 0, 2, 4, 1]);
  });

  test('a name that does not parse does not exist', () => {
    expect('find_by_nmae' in people).toBe(false);
    expect(thrownBy(() => people.find_by_nmae)).toBeInstanceOf(NoMethodError);
  });

  test('the longest and the most awkward patterns finish', async () => {
    const long = await load('long', { name: 'text' }, [{ name: 'a'.repeat(2000) }]);
    expect(await long.count_by_name_like('%a'.repeat(1000) + 'b')).toBe(0);
    expect(await long.count_by_name_like('%_'.repeat(1000) + 'b')).toBe(0);
    expect(await long.count_by_name_like('%a'.repeat(1000))).toBe(1);
    expect(await long.count_by_name_containing('*'.repeat(10_000))).toBe(0);
  });

  test('a long list works up to the limit, and beyond it works or names the limit', async () => {
    const list = (length: number) => Array.from({ length }, (_, index) => index);
    expect(await people.count_by_id_in(list(32_766))).toBe(6);
    const beyond = people.count_by_id_in(list(200_000));
    if (family === 'sql')
      await expect(beyond).rejects.toThrow('at most 32766 parameters; this one has 200000');
    else expect(await beyond).toBe(6);
  });

  test.skipIf(family === 'array')('agrees with an array on random rows and values', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'aAb%_\\*?[]^-\'"\n 😀'), maxLength: 4 });
    const values = { s: text, n: fc.integer({ min: -3, max: 3 }), b: fc.boolean(), d: fc.nat(3).map(day) };
    const maybe = (value: fc.Arbitrary<unknown>) => fc.option(value, { freq: 6 });
    const row = fc.record(
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, maybe(value)])),
    );
    const rows = fc.sample(row, { seed: 1, numRuns: 150 }).map((fields, id) => ({ id, ...fields }));
    const types = { id: 'integer', s: 'text', n: 'integer', b: 'boolean', d: 'timestamptz' };
    const [table, array] = [await load('random', types, rows), finders(rows) as any];

    const on = (names: string[], ...args: fc.Arbitrary<unknown>[]) =>
      fc.tuple(fc.constantFrom(...names), fc.tuple(...args));
    const textOperators = ['containing', 'not_containing', 'starting_with', 'ending_with'];
    const cased = (operators: string[]) =>
      operators.flatMap((name) => [`s_${name}`, `s_${name}_ignore_case`]);
    const condition = fc.oneof(
      ...Object.entries(values).flatMap(([field, value]) => [
        on([field, `${field}_not`], maybe(value)),
        on([`${field}_in`, `${field}_not_in`], fc.array(maybe(value), { maxLength: 3 })),
      ]),
      on(['s_null', 'n_not_null', 'b_true', 'b_false']),
      on(['n_lt', 'n_lte', 'n_gt', 'n_gte'], maybe(fc.integer({ min: -6, max: 6 }).map((n) => n / 2))),
      on(['d_before', 'd_gte'], maybe(values.d)),
      on(['n_between'], maybe(values.n), maybe(values.n)),
      { weight: 4, arbitrary: on(cased(['eq', 'ne', ...textOperators]), text) },
      {
        weight: 4,
        arbitrary: on(
          cased(['like', 'not_like']),
          text.map((start) => `${start}%`),
        ),
      },
      {
        weight: 2,
        arbitrary: on(
          cased(['like']),
          text.map((middle) => `%${middle}_`),
        ),
      },
    );
    const where = fc.array(fc.array(condition, { minLength: 1, maxLength: 2 }), {
      minLength: 1,
      maxLength: 2,
    });
    const verb = fc.constantFrom('find_all_by', 'find_top3_by');
    const order = fc.constantFrom('id', 'n_id', 'n_desc_id', 'b_d_desc_id_desc');
    await fc.assert(
      fc.asyncProperty(verb, where, order, async (start, groups, keys) => {
        const conditions = groups.map((group) => group.map(([name]) => name).join('_and_')).join('_or_');
        const name = `${start}_${conditions}_order_by_${keys}`;
        const args = groups.flat().flatMap(([, given]) => given);
        expect(await ids(table[name](...args))).toEqual(await ids(array[name](...args)));
      }),
      { seed: 2, numRuns: 600 },
    );
  });
});
