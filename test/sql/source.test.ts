// What every source must do, for each database through each builder.
import fc from 'fast-check';
import { checkSource, finders } from 'ghost-methods/finders';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUILDERS, CONNECTIONS, ids } from './connections.js';

describe.each(CONNECTIONS)('%s', (_title, _family, connect) => {
  const db = connect();
  beforeAll(() => db.run('select 1').then(() => {}));
  afterAll(() => db.close());

  describe.each(BUILDERS)('through %s', (builder) => {
    async function load(types: Record<string, string>, rows: readonly any[]) {
      await db.create('loaded', types, rows);
      return db.source(builder, 'loaded', types);
    }

    test('passes checkSource', async () => {
      const types = { id: 'integer', name: 'varchar(60)', age: 'integer' };
      expect(await checkSource((rows) => load(types, rows))).toEqual([]);
    });

    test('a page is the same part of the whole order, wherever the nulls are', async () => {
      const key = fc.option(fc.nat(3), { freq: 4 });
      const rows = fc
        .sample(fc.record({ a: key, b: key, c: key }), { seed: 1, numRuns: 40 })
        .map((row, id) => ({ id, ...row }));
      const table: any = finders(
        await load({ id: 'integer', a: 'integer', b: 'integer', c: 'integer' }, rows),
      );
      const array: any = finders(rows);
      const page = fc.record({
        orderBy: fc
          .tuple(fc.shuffledSubarray(['a', 'b', 'c']), fc.infiniteStream(fc.constantFrom('', '', '_desc')))
          .map(([keys, ways]) => [...keys, 'id'].map((field) => field + ways.next().value)),
        limit: fc.option(fc.nat(30), { nil: undefined }),
        offset: fc.oneof(fc.constant(0), fc.nat(30)),
      });
      const conditions = fc.constantFrom({}, {}, { a_lt: 3 }, { b_in: [1, null] }, { b_not: 2 }, { a: null });
      await fc.assert(
        fc.asyncProperty(conditions, page, async (where, options) => {
          expect(await table.search(where, options)).toEqual(array.search(where, options));
        }),
        { seed: 2, numRuns: 150 },
      );
    });

    test('the longest list is compared', async () => {
      const table: any = finders(await load({ id: 'integer' }, [{ id: 1 }, { id: 40_000 }]));
      const list = Array.from({ length: 32_766 }, (_, index) => index);
      expect([await table.countByIdIn(list), await table.countByIdNotIn(list)]).toEqual([1, 1]);
      await expect(table.countByIdIn([...list, 0])).rejects.toThrow('at most 32766 parameters');
    });

    test('a query that no row can meet deletes none, and a limit of 0 gives none', async () => {
      const source = await load({ id: 'integer' }, [{ id: 1 }]);
      const query = { where: [[]], orderBy: [], limit: undefined, offset: 0 };
      expect(await source.delete({ ...query, where: [] })).toBe(0);
      expect([await ids(source.rows({ ...query, limit: 0 })), await ids(source.rows(query))]).toEqual([
        [],
        [1],
      ]);
    });
  });
});
