// Three laws, for each column type of each database, through each builder, in two time zones.
import fc from 'fast-check';
import { finders } from 'ghost-methods/finders';
import { sql } from 'kysely';
import { beforeAll, describe, expect, test } from 'vitest';
import { COLUMN_TYPES, type ColumnType } from './column-types.js';
import { CONNECTIONS, type Connection, enterZone, ids } from './connections.js';

const HOUR = 3_600_000;
const [SEED, RUNS] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 20)];

const isNumeral = (value: unknown) => typeof value === 'string' && /^-?[\d.]+$/.test(value);
const exactly = (value: any) => {
  if (!isNumeral(value)) return value;
  return /^-?\d{15,}(\.0*)?$/.test(value) ? BigInt(value.split('.')[0]) : Number(value);
};

/** The values that rows have, and those beside them. */
function valuesNear(held: any[], { timeText }: ColumnType) {
  if (timeText) {
    const inUtc = (text: string) =>
      text
        .replace(' ', 'T')
        .replace(/(:[\d.]+)$/, '$1Z')
        .replace(/([+-]\d\d:\d\d)Z/, '$1')
        .replace(/(T.*[+-]\d\d)$/, '$1:00');
    held = held.map((text) => new Date(inUtc(text))).filter((date) => !Number.isNaN(+date));
  }
  const steps = fc.constantFrom(0, 0, 0, 1, -1, 0.5, -0.5, 1 / HOUR, -1 / HOUR, 12);
  return fc.tuple(fc.constantFrom(...held), steps).map(([value, step]) => {
    if (value instanceof Date) return new Date(+value + Math.round(step * HOUR));
    return typeof value === 'number' ? value + step : value;
  });
}

/** The part of a finder's name after `by_`, and its arguments. */
function callsOn(held: any[], column: ColumnType) {
  const value = valuesNear(held, column);
  const on = (operators: string[], ...args: fc.Arbitrary<unknown>[]) =>
    fc.tuple(
      fc
        .tuple(fc.constantFrom(...operators), fc.constantFrom('', '_ignore_case'))
        .map(([operator, suffix]) => `v_${operator}${suffix}`),
      fc.tuple(...args),
    );
  const calls = [
    on(['eq', 'not'], value),
    on(['in', 'not_in'], fc.array(fc.option(value), { maxLength: 3 })),
    on(['in', 'not_in'], fc.array(value, { minLength: 2, maxLength: 4 })),
  ];
  if (column.own !== 'order')
    calls.push(on(['lt', 'lte', 'gt', 'gte'], value), on(['between'], value, value));
  if (typeof held[0] === 'string' && !column.timeText && column.own !== 'numerals') {
    const length = column.own === 'padding' ? fc.constant(5) : fc.integer({ min: 1, max: 9 });
    const end = fc.tuple(value, length).map(([text, most]) => text.slice(-most));
    calls.push(on(['containing', 'not_containing', 'starting_with', 'ending_with'], end));
  }
  return fc.oneof(...calls);
}

describe.each(CONNECTIONS)('%s', (_, family, connect) => {
  describe.each(['UTC', 'America/Sao_Paulo'])('in %s', (zone) => {
    let db: Connection;
    beforeAll(() => {
      const leave = enterZone(zone);
      db = connect();
      return () => db.close().finally(leave);
    });

    const cases = COLUMN_TYPES[family].flatMap((column) => [
      [column.type, 'Kysely', column, () => 'unused'] as const,
      ...column.drizzle.map((declare) => [column.type, 'Drizzle', column, declare] as const),
    ]);

    test.each(cases)('%s, through %s (%#)', async (_, builder, column, declare) => {
      const stored = [null, ...fc.sample(column.stored, { seed: SEED, numRuns: 24 })];
      const types = { id: 'integer', v: column.type };
      await db.create(
        'laws',
        types,
        stored.map((text, id) => ({ id, v: text === null ? null : sql.lit(text) })),
      );
      await db.run('create index laws_by_v on laws (v)');
      await db.create('laws_kept', types);
      await db.run('insert into laws_kept select * from laws');

      const table: any = finders(db.source(builder, 'laws', { id: 'integer', v: declare() }), {
        writable: true,
      });
      const rows = await table.find_all_by_order_by_id();
      const plain = (value: any): any =>
        Array.isArray(value) ? value.map(plain) : column.own === 'numerals' ? exactly(value) : value;
      const array: any = finders(rows.map(({ id, v }: any) => ({ id, v: plain(v) })));

      // A row is found by its own value.
      for (const { id, v } of rows) {
        const name = id % 2 ? 'find_all_by_v' : 'find_all_by_v_ignore_case';
        expect(await ids(table[name](v)), `${name}(${v})`).toContain(id);
      }

      // A finder gives what it gives on an array of the rows, and a delete removes just those.
      const calls = callsOn(
        rows.slice(1).map(({ v }: any) => v),
        column,
      );
      for (const [run, [conditions, args]] of fc.sample(calls, { seed: SEED, numRuns: RUNS }).entries()) {
        const [name, call] = [`find_all_by_${conditions}_order_by_id`, `${conditions} ${fc.stringify(args)}`];
        const expected = await ids(array[name](...plain(args)));
        expect(await ids(table[name](...args)), call).toEqual(expected);
        if (run % 4) continue;
        expect(await table[`delete_by_${conditions}`](...args), call).toBe(expected.length);
        const left = await ids(db.run('select id from laws order by id'));
        expect(left, call).toEqual((await ids(rows)).filter((id) => !expected.includes(id)));
        await db.run('insert into laws select * from laws_kept where id not in (select id from laws)');
      }
    });
  });
});
