// The options `writable`, `read` and `style`, and a source that is taken from the object.
import { Decimal } from 'decimal.js';
import { dynamic, mixin, NoMethodError, patch, send } from 'ghost-methods';
import { finderRule, finders, type Query } from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import type { Kysely } from 'kysely';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';
import { createTable, sqlite } from '../support/databases.js';

const readOnly = { fields: ['id'], rows: () => [], count: () => 0 };

describe('writable', () => {
  test('changes the array in place, and goes on working once it is empty', () => {
    const rows = [{ id: 1 }, { id: 2 }];
    const table = finders(rows, { writable: true });
    expect([table.deleteById(1), [...rows]]).toEqual([1, [{ id: 2 }]]);
    expect([table.deleteById(2), table.deleteById(2), rows]).toEqual([1, 0, []]);
    rows.push({ id: 3 });
    expect(table.findAll()).toEqual([{ id: 3 }]);
  });

  test('without it, a name that deletes is like any unknown name, on an empty array too', () => {
    for (const table of [finders([{ id: 1 }]), finders([], { writable: false })] as any[]) {
      for (const name of ['deleteById', 'delete_all_by_id', 'removeById', 'remove_all_by_id']) {
        expect([name in table, table[name]]).toEqual([false, undefined]);
        expect(thrownBy(() => send(table, name, 1))).toMatchObject({
          name: 'NoMethodError',
          suggestions: [],
        });
      }
    }
  });

  test('with it, a misspelt delete throws, and other names that start alike do not', () => {
    const table: any = finders([{ id: 1 }], { writable: true });
    expect(thrownBy(() => table.deleteByIdd).suggestions).toContain('deleteById');
    for (const name of ['delete', 'removeListener', 'deleteBytes', 'countAllowed', 'searchPages'])
      expect(table[name]).toBeUndefined();
  });
});

test('read gives the value of a field, of its alias, and of a field that rows lack', () => {
  const rows = [9, 100, 20].map((price, id) => ({ id, price: new Decimal(price) }));
  for (const fields of [undefined, ['id' as const]]) {
    const stock = finders(rows, {
      fields,
      aliases: { cost: 'price' },
      read: { price: (row) => row.price.toNumber(), isDear: (row) => row.price.gt(50) },
    });
    expect(stock.findAllByCostLt(100, { orderBy: 'priceDesc' })).toEqual([rows[2], rows[0]]);
    expect(stock.findOneByIsDearTrue()).toBe(rows[1]);
  }
});

test('a style changes nothing at run time', () => {
  const table: any = finders([{ id: 1 }], { style: 'camel' });
  expect([table.count_by_id_is_gte(1), table.search_page({}).total]).toEqual([1, 1]);
});

test('while an array is empty, every verb finds nothing', () => {
  const table: any = finders([], { writable: true });
  const none = { rows: [], total: 0 };
  expect([table.findAll({ orderBy: 'x' }), table.countAll(), table.findOneByX(1)]).toEqual([
    [],
    0,
    undefined,
  ]);
  expect([table.findPageByX(1, { limit: 1 }), table.searchPage({ x: 1 })]).toEqual([none, none]);
  expect([table.deleteByX(1), 'findAllX' in table]).toEqual([0, false]);
});

test("a source that changes its query does not change a page's total", () => {
  const rows = (query: any) => (query.where[0].pop(), []);
  const count = ({ where }: Query) => where[0].length;
  expect((finders({ fields: ['id'], rows, count }) as any).findPageById(1).total).toBe(1);
});

test('the error for a field that no row has yet points to fields, however many there are', () => {
  const row = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`field${index}`, 1]));
  const mistakes = (options: object) => [
    () => (finders([row], options) as any).findByNick,
    () => finders([row], options).search({ nick: 1 }),
    () => finders([row], options).findAll({ orderBy: 'nick' }),
    () => finders([row], { ...options, names: ['findByNick'] }),
  ];
  for (const mistake of mistakes({})) expect(thrownBy(mistake).message).toContain('give the option `fields`');
  for (const mistake of mistakes({ fields: ['field0'] }))
    expect(thrownBy(mistake).message).not.toContain('`fields`');
});

describe('a function for the source', () => {
  test('gives each instance its own database, and a transaction its own view', async () => {
    class Base {
      constructor(readonly db: Kysely<any>) {}
    }
    class Users extends mixin(Base, [
      finderRule((self) => kyselySource(self.db, 'users', ['id']), { fields: ['id'], writable: true }),
    ]) {}
    const [one, other] = [sqlite(), sqlite()];
    await createTable(one, 'users', { id: 'integer' }, [{ id: 1 }, { id: 2 }]);
    await createTable(other, 'users', { id: 'integer' }, [{ id: 3 }]);
    expect([await new Users(one).countAll(), await new Users(other).findAll()]).toEqual([2, [{ id: 3 }]]);

    const transaction = await one.startTransaction().execute();
    const inside = new Users(transaction);
    expect([await inside.deleteById(1), await inside.countAll()]).toEqual([1, 1]);
    await transaction.rollback().execute();
    expect(await new Users(one).countAll()).toBe(2);
    await Promise.all([one.destroy(), other.destroy()]);
  });

  test('runs once at each call, and not when a name is read', () => {
    let runs = 0;
    const shelf = dynamic({ rows: [{ id: '1' }] }, [
      finderRule((self) => (runs++, self.rows), { fields: ['id'], read: { id: (row) => Number(row.id) } }),
    ]);
    expect(['findById' in shelf, shelf.findById.length, runs]).toEqual([true, 1, 0]);
    expect([shelf.findPageById(1).total, runs]).toEqual([1, 1]);
    shelf.rows = [];
    expect([shelf.searchPage({ id: 1 }).total, runs]).toEqual([0, 2]);
  });

  test('gets the subclass, where the finders are static', () => {
    class Model {
      static rows = [{ id: 1 }];
    }
    class Empty extends Model {
      static override rows = [];
    }
    using _ = patch(Model, [finderRule((self) => self.rows, { fields: ['id'] })]);
    expect([send(Model, 'countAll'), send(Empty, 'countAll')]).toEqual([1, 0]);
    expect(thrownBy(() => send(Model, 'findByName'))).toBeInstanceOf(NoMethodError);
  });

  test('is not what a function with the methods of a source is taken for', () => {
    const source = Object.assign(() => [], { fields: ['id'], rows: () => [{ id: 1 }], count: () => 1 });
    for (const options of [undefined, { fields: ['id' as const] }])
      expect(dynamic({}, [finderRule(source, options)]).countById(1)).toBe(1);
  });

  test.each<[unknown, object, string]>([
    [undefined, {}, "the function's result must be an array, or a source"],
    [Promise.resolve([]), {}, 'received an instance of Promise'],
    [readOnly, { fields: ['name'] }, 'each field must be one of id; received "name"'],
    [readOnly, { writable: true }, 'writable needs a source with delete()'],
  ])("has its result checked, and a bad one is not the query's fault (%#)", (result, options, message) => {
    const table = dynamic({}, [finderRule(() => result as any, { fields: ['id'], ...options })]);
    const error = thrownBy(() => send(table, 'countAll'));
    expect([error.name, error.code, error.message]).toEqual([
      'TypeError',
      undefined,
      expect.stringContaining(message),
    ]);
  });
});

test.each<[unknown, unknown, string]>([
  [[], { style: 'kebab' }, 'style must be "camel" or "snake"'],
  [[], { writable: 'yes' }, 'writable must be a boolean'],
  [[], { read: () => 1 }, 'read must be an object of functions'],
  [[], { read: { price: 'cost' } }, 'read.price must be a function'],
  [[{ id: 1 }], { names: ['deleteById'] }, '"deleteById" needs { writable: true }'],
  [readOnly, { read: { id: () => 1 } }, 'read is for arrays'],
  [readOnly, { writable: true }, 'writable needs a source with delete()'],
  [() => [], undefined, 'a function for the source needs the option fields'],
])('bad set-up is refused at once (%#)', (from, options, message) => {
  const error = thrownBy(() => finderRule(from as any, options as any));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
