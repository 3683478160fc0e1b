import { finders } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import {
  type BinaryOperationNode,
  CamelCasePlugin,
  expressionBuilder,
  FromNode,
  type KyselyPlugin,
  OperationNodeTransformer,
  SelectQueryNode,
  sql,
  TableNode,
  ValueNode,
  WhereNode,
} from 'kysely';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createTable, DATABASES_WITH_MYSQL, sqlite } from '../support/databases.js';

const ids = async (found: any) => (await found).map((row: any) => row.id);

describe.each(DATABASES_WITH_MYSQL)('%s', (_, open) => {
  const log: string[] = [];
  const db = open({ log: ({ query }) => void log.push(query.sql) });
  const rows = [1, 2, 1, 2, 1, 3].map((tenant_id, id) => ({ id, tenant_id, rank: id < 4 ? id : null }));
  beforeEach(() => createTable(db, 'notes', { id: 'integer', tenant_id: 'integer', rank: 'integer' }, rows));
  afterAll(() => db.destroy());
  const scoped = (where: any, database = db): any =>
    finders(kyselySource(database, 'notes', ['id', 'rank'], { where }), { writable: true });

  describe.each([
    ['a function', (eb: any) => eb('tenant_id', '=', 1)],
    ['an expression', expressionBuilder<any, any>()('tenant_id', '=', 1)],
    ['raw SQL with an or', sql`id = 0 or tenant_id = ${1}`],
  ])('where, as %s', (_, where) => {
    test('holds for every read and count, under or too', async () => {
      const notes = scoped(where);
      expect(await notes.findAllByIdOrId(1, 2)).toEqual([{ id: 2, rank: 2 }]);
      expect([await notes.countByIdOrId(2, 3), await notes.existsById(1)]).toEqual([1, false]);
      expect(await ids(notes.search({}, { orderBy: 'id' }))).toEqual([0, 2, 4]);
      expect(await ids(notes.findTop10ByOrderByRankDesc())).toEqual([2, 0, 4]);
      expect(await notes.findAllByIdIn([])).toEqual([]);
      expect('findByTenantId' in notes).toBe(false);
    });

    test('holds for a delete, which is one statement', async () => {
      log.length = 0;
      expect(await scoped(where).deleteByIdOrRankNull(1)).toBe(1);
      expect(log).toEqual([expect.stringMatching(/^delete from/)]);
      expect(await ids(scoped(undefined).findAllByOrderById())).toEqual([0, 1, 2, 3, 5]);
    });
  });

  test('a function is asked at each query, and plugins apply to what it gives', async () => {
    let tenant = 2;
    const notes = scoped((eb: any) => eb('tenantId', '=', tenant), db.withPlugin(new CamelCasePlugin()));
    expect(await ids(notes.findTop3ByOrderByIdDesc())).toEqual([3, 1]);
    tenant = 3;
    expect(await ids(notes.findTop3ByOrderByIdDesc())).toEqual([5]);
  });

  test('a function that returns nothing runs no query', async () => {
    log.length = 0;
    await expect(scoped(() => {}).deleteByIdGt(0)).rejects.toThrow(
      'what where returns must be a Kysely condition',
    );
    expect(log).toEqual([]);
  });

  test('a plugin sees a column beside its value, and may put a subquery in place of the table', async () => {
    class Rewriter extends OperationNodeTransformer {
      override transformBinaryOperation(node: BinaryOperationNode) {
        const isRank =
          (node.leftOperand as any).column?.column.name === 'rank' && ValueNode.is(node.rightOperand);
        return isRank ? { ...node, rightOperand: ValueNode.create(2) } : node;
      }
      override transformFrom = () =>
        FromNode.create([db.selectFrom('notes').selectAll().as('notes').toOperationNode()]);
    }
    const plugin: KyselyPlugin = {
      transformQuery: ({ node }) => new Rewriter().transformNode(node),
      transformResult: async ({ result }) => result,
    };
    const notes = scoped(undefined, db.withPlugin(plugin));
    expect(await ids(notes.findAllByRank(0))).toEqual([2]);
    expect(await notes.countByIdLessThanIgnoreCase('10')).toBe(6);
  });

  test("a plugin that filters the statement's own table holds in a descending order", async () => {
    const seen = new WeakSet();
    const plugin: KyselyPlugin = {
      transformQuery({ node, queryId }) {
        if (!SelectQueryNode.is(node) || !TableNode.is(node.from!.froms[0])) return node;
        seen.add(queryId);
        return { ...node, where: WhereNode.create(sql`tenant_id = 2`.toOperationNode()) };
      },
      transformResult: async ({ result, queryId }) => (seen.has(queryId) ? result : { rows: [] }),
    };
    expect(await ids(scoped(undefined, db.withPlugin(plugin)).findTop3ByOrderByIdDesc())).toEqual([3, 1]);
  });
});

test.each<[unknown, string]>([
  [{ were: () => {} }, 'one of where, dates'],
  [{ where: { tenant_id: 1 } }, 'where must be a Kysely condition'],
  [{ where: null }, 'where must be a Kysely condition'],
  [{ dates: 'unix' }, 'one of iso, sql, seconds, milliseconds'],
  [() => {}, 'the options must be an object'],
])('bad options are refused at once (%#)', (options, message) => {
  expect(() => kyselySource(sqlite(), 't', ['a'], options as any)).toThrow(message);
});
