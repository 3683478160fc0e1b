// A row is found by its own value, a collection answers as an array of its documents does, and a delete removes what
// `find_all_by` finds.
import fc from 'fast-check';
import { finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { Decimal128, Long, ObjectId, UUID } from 'mongodb';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ids, openMongo } from './support.js';

const one = (...values: unknown[]) => fc.constantFrom(...values);
const text = fc.string({ unit: fc.constantFrom(...'aAéÉ%_\\.$^(\n\0 '), maxLength: 3 });
// Around a change of the clocks in New York.
const date = fc
  .integer({ min: -2, max: 2 })
  .chain((hours) =>
    fc.nat(1).map((milliseconds) => new Date(Date.UTC(2024, 10, 3, 6 + hours, 0, 0, milliseconds))),
  );
const isoText = fc.oneof(
  date.map((time) => time.toISOString()),
  one(
    '2024-11-03',
    '2024-11-03 06:00',
    '2024-11-03T08:00:00+0200',
    '2024-11-03 01:00:00-05',
    '2024-11-03t06:00z',
  ),
  one('2024-11-03T11:30:00.001+05:30', '2024-11-03T06:00:00.000999Z', '2024-13-45', 'never'),
);
const hex = (digits: number) => fc.constantFrom(...'acf').map((digit) => digit.repeat(digits));

const EQUALITY = ['eq', 'not', 'in', 'not_in'];
const ORDER = [...EQUALITY, 'lt', 'lte', 'gt', 'gte'];
const TEXT = ['containing', 'not_containing', 'starting_with', 'ending_with', 'like', 'not_like'];
const inAnyCase = (operators: string[]) => operators.flatMap((name) => [name, `${name}_ignore_case`]);

interface Type {
  stored: fc.Arbitrary<unknown>;
  given?: fc.Arbitrary<unknown>;
  operators: string[];
  /** For a value that an array does not take: what stands for it there. */
  plain?: (value: any) => unknown;
  /** Whether its order is MongoDB's own. */
  hasOwnOrder?: boolean;
}

const TYPES: Record<string, Type> = {
  text: { stored: text, operators: [...ORDER, ...inAnyCase([...EQUALITY, ...TEXT])] },
  numbers: {
    stored: one(0, 1, -1, 0.1, 2 ** 31, 2 ** 53, 2 ** 64, -(2 ** 64), Infinity),
    given: one(
      0,
      -0,
      1n,
      0.1,
      2n ** 31n,
      2n ** 53n + 1n,
      2n ** 64n - 1n,
      2n ** 64n,
      2n ** 64n + 1n,
      -(2n ** 64n) - 1n,
      10n ** 400n,
    ),
    operators: ORDER,
  },
  longs: {
    stored: one(...[1n, 2n].map((step) => Long.fromBigInt(2n ** 60n + step))),
    operators: ORDER,
    plain: (value) => value.toBigInt(),
  },
  decimals: {
    stored: one(...['0.1', '9', '100', '-5.50'].map((digits) => Decimal128.fromString(digits))),
    operators: ORDER,
    plain: (value) => Number(value.toString()),
  },
  booleans: { stored: fc.boolean(), operators: EQUALITY },
  dates: { stored: date, given: fc.oneof(date, isoText), operators: ORDER },
  'dates beside ISO text': {
    stored: fc.oneof(date, isoText),
    given: date,
    operators: ORDER,
    hasOwnOrder: true,
  },
  ObjectIds: { stored: hex(24).map((digits) => new ObjectId(digits)), operators: ORDER, plain: String },
  UUIDs: { stored: hex(32).map((digits) => new UUID(digits)), operators: ORDER, plain: String },
  bytes: {
    stored: hex(4).map((digits) => Buffer.from(digits, 'hex')),
    operators: ORDER,
    plain: (value) => value.toString('hex'),
  },
  'lists beside text': {
    stored: fc.oneof(one('a', 'Ab'), fc.array(one('a', 'A', 'ab', null), { maxLength: 2 })),
    given: one('a', 'A', 'b', 'ab'),
    operators: [...ORDER, ...inAnyCase([...EQUALITY, ...TEXT])],
    hasOwnOrder: true,
  },
};

describe.runIf(process.env.TEST_MONGODB_URL).each(['UTC', 'America/New_York'])('in %s', (zone) => {
  const { store, close } = openMongo();
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => (vi.unstubAllEnvs(), close()));

  test('the zone is in force', () => expect(new Date(0).getTimezoneOffset()).toBe(zone === 'UTC' ? 0 : 300));

  test.each(Object.entries(TYPES))('the laws hold for %s', async (title, type) => {
    const { stored, given = stored, operators, plain = (value) => value, hasOwnOrder } = type;
    const seed = zone.length;
    const maybe = (value: fc.Arbitrary<unknown>) => fc.option(value, { freq: 6 });
    const shape = fc.record({ v: maybe(stored), n: maybe(fc.nat(2)) }, { requiredKeys: [] });
    const documents = fc.sample(shape, { seed, numRuns: 50 }).map((fields, _id) => ({ _id, ...fields }));
    const collection = await store(title, documents);
    const fields = ['_id', 'v', 'n'];
    const table: any = finders(mongoSource(collection, fields), { writable: true });
    const rows = await collection.find().toArray();
    const forArray = (value: any): unknown => (value === null || value === undefined ? null : plain(value));
    const array: any = finders(rows, { fields, read: { v: (row: any) => forArray(row.v) } });

    for (const { _id, v = null } of rows.filter((row) => !Array.isArray(row.v)))
      expect(await ids(table.find_all_by_v(v))).toContain(_id);

    const condition = fc.constantFrom(...operators).chain((operator) => {
      if (/^(?:not_)?in/.test(operator))
        return fc.tuple(one(operator), fc.array(maybe(given), { maxLength: 3 }));
      // A pattern may not end in a lone backslash.
      return fc.tuple(
        one(operator),
        operator.includes('like')
          ? given.map((start) => `%${start}%`.slice(Number(String(start).length > 1)))
          : maybe(given),
      );
    });
    const orders = [
      ['n', 'id'],
      ['n_desc', 'id'],
      ...(hasOwnOrder
        ? []
        : [
            ['v', 'n', 'id_desc'],
            ['v_desc', 'n', 'id'],
            ['n', 'v_desc', 'id'],
          ]),
    ];
    const page = fc.record({
      orderBy: one(...orders),
      limit: fc.option(fc.nat(8), { nil: undefined }),
      offset: fc.nat(5),
    });
    await fc.assert(
      fc.asyncProperty(condition, page, fc.nat(4), async ([operator, value], options, turn) => {
        const same = Array.isArray(value) ? value.map(forArray) : forArray(value);
        const name = `by_v_${operator}`;
        const found = await ids(array[`find_all_${name}`](same));
        expect(await ids(table[`find_all_${name}`](value, { orderBy: 'id' }))).toEqual(found);
        expect(await ids(table[`find_all_${name}`](value, options))).toEqual(
          await ids(array[`find_all_${name}`](same, options)),
        );
        if (turn) return;
        expect(await table[`delete_${name}`](value)).toBe(found.length);
        expect(await table.count_by_id_in(found)).toBe(0);
        if (found.length) await collection.insertMany(found.map((id: number) => documents[id]));
      }),
      { seed, numRuns: 120 },
    );
  });
});
