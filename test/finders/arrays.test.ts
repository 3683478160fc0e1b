import { around, dynamic, explain, mixin, NoMethodError, patch, rule, send, suffix } from 'ghost-methods';
import { finderRule, finders, RecordNotFoundError } from 'ghost-methods/finders';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/data.js';

test('a text operator matches no plain object, and an array only by its items', () => {
  const table: any = finders([{ a: ['x'] }, { a: Object.create(null) }, { a: 12 }]);
  expect([table.count_by_a_containing(''), table.count_by_a_not_containing('y')]).toEqual([1, 2]);
});

describe('fields', () => {
  test('are listed where a finder is not found', () => {
    const table: any = finders([{ id: 1, name: 'a' }]);
    expect(() => table.find_by_nick).toThrow('Tried: finders for the fields id, name');
  });

  test('follow the rows as they are added, anywhere in the array', () => {
    const rows: any[] = [{ a: 1 }];
    const table: any = finders(rows);
    expect('find_by_b' in table).toBe(false);
    rows.push({ b: 2 });
    expect(table.find_by_b(2)).toBe(rows[1]);
    rows.unshift({ c: 3 });
    expect(table.count_by_c_null()).toBe(2);
    rows.splice(1, 0, { d: 4 });
    expect(table.exists_by_d(4)).toBe(true);
    rows.splice(0, 4, { e: 5 });
    expect(table.exists_by_e_and_a(5, null)).toBe(true);
  });

  test.each([0, 1, 2])('follow a row that is replaced or changed at index %i', (index) => {
    const rows: any[] = [{ a: 1 }, { a: 2 }, { a: 3 }];
    const table: any = finders(rows);
    expect(['find_by_a' in table, 'find_by_b' in table]).toEqual([true, false]);
    rows[index] = { a: 4, b: 5 };
    expect(table.find_by_b(5)).toBe(rows[index]);
    rows[index] = { c: 6 };
    expect(table.search({ c: 6 })).toEqual([rows[index]]);
    rows[index].d = 7;
    expect(table.findAll({ orderBy: 'd' })[0]).toBe(rows[index]);
  });

  test.each(['pop', 'shift'] as const)('are not all looked for again after %s', (remove) => {
    let listings = 0;
    const ownKeys = (row: object) => (listings++, Reflect.ownKeys(row));
    const rows = Array.from({ length: 1000 }, (_, id) => new Proxy({ id }, { ownKeys }) as { id: number });
    const table = finders(rows);
    table.findById(1);
    listings = 0;
    rows[remove]();
    expect(table.findById(1)?.id).toBe(1);
    expect(listings).toBeLessThanOrEqual(2);
  });

  test('a path through a list points to read, unless it takes an item or the length', () => {
    const rows: any[] = [{ roles: [{ name: 'admin', at: 1 }] }, { roles: [] }, {}];
    const fields = ['roles.name', 'roles.at', 'roles.0.name', 'roles.length'];
    const table: any = finders(rows, { fields, writable: true });
    for (const call of [
      () => table.findByRolesName('admin'),
      () => table.deleteByRolesNameNull(),
      () => table.findAll({ orderBy: 'roles.at' }),
      () => (finders([{ roles: new Set() }] as any[], { fields }) as any).findByRolesName('admin'),
    ])
      expect(call).toThrow(/"roles.\w+" goes through a list.*`read`/);
    expect([table.countByRoles0Name('admin'), table.countByRolesLength(0), rows.length]).toEqual([1, 1, 3]);
    const read = { 'roles.name': (row: any) => row.roles?.map((role: any) => role.name) };
    expect((finders(rows, { read }) as any).countByRolesNameContaining('admin')).toBe(1);
  });

  test('a new field can change how a name reads', () => {
    const rows: any[] = [{ a: 1, b: 2 }];
    const table: any = finders(rows);
    expect(table.count_by_a_and_b(1, 2)).toBe(1);
    rows.push({ a_and_b: 3 });
    expect(table.count_by_a_and_b(3)).toBe(1);
  });

  test('while the array is empty, any name with a verb finds nothing', () => {
    const rows: any[] = [];
    const table: any = finders(rows, { names: ['find_by_later'] });
    expect([table.find_by_x(1), table.findAllByX(1), table.count_by_x(), table.exists_by_x()]).toEqual([
      undefined,
      [],
      0,
      false,
    ]);
    expect(() => table.get_by_x(1)).toThrow(RecordNotFoundError);
    expect(table.search({ x: 1 }, { orderBy: 'y' })).toEqual([]);
    expect('find_x' in table).toBe(false);
    const held = table.find_by_nmae;
    rows.push({ name: 'a' });
    expect('find_by_x' in table).toBe(false);
    expect(thrownBy(() => held('a'))).toMatchObject({ name: 'NoMethodError', suggestions: ['find_by_name'] });
  });

  test('can be limited, nested, aliased or computed', () => {
    class Person {
      secret = 1;
      constructor(readonly address: { city: string } | null) {}
      get label() {
        return this.address?.city.toUpperCase();
      }
    }
    const rows = [new Person(null), new Person({ city: 'Oslo' })];
    const table = finders(rows, { fields: ['address.city', 'label'], aliases: { town: 'address.city' } });
    expect(table.find_by_address_city('Oslo')).toBe(rows[1]);
    expect(table.findByTownIsNull()).toBe(rows[0]);
    expect(table.find_by_label('OSLO')).toBe(rows[1]);
    expect(table.search({ 'address.city': 'Oslo' }, { orderBy: 'address.city_desc' })).toEqual([rows[1]]);
    expect('find_by_secret' in table).toBe(false);
    expect(() => table.search({ secret: 1 } as any)).toThrow('unknown condition');
  });

  test.each(['_unitPrice', '__unit_price', '$unitPrice', 'unitPrice_'])(
    'a getter is read in place of %s',
    (key) => {
      class Base {
        get unitPrice() {
          return (this as any)[key] / 100;
        }
        get secret() {
          return 1;
        }
      }
      const rows = [500, 900].map((cents) => Object.assign(new (class extends Base {})(), { [key]: cents }));
      const table: any = finders([{ [key]: 0 }, ...rows]);
      expect([table.findByUnitPrice(9), table.find_by_unit_price(900)]).toEqual([rows[1], undefined]);
      expect(table.search({ unitPrice_lt: 6 })).toEqual([rows[0]]);
      expect(table.search({ [key]: 900 })).toEqual([rows[1]]);
      expect('findBySecret' in table).toBe(false);
    },
  );

  test("a row's own getter is read too, and a private key without one is still read", () => {
    const table: any = finders([
      {
        _id: 7,
        _price: 500,
        get price() {
          return this._price / 100;
        },
      },
    ]);
    expect([table.countByPrice(5), table.countById(7)]).toEqual([1, 1]);
  });

  test('a key with a dot, a key that objects inherit, and a missing row are read rightly', () => {
    const table: any = finders([{ 'Sepal.Length': 5, constructor: 'x' }, {}, null] as any[]);
    expect(table.count_by_sepal_length(5)).toBe(1);
    expect(table.count_by_constructor_null()).toBe(2);
  });
});

describe('running', () => {
  const counted = (length: number) => {
    const reads = { count: 0 };
    const rows = Array.from({ length }, (_, id) => ({
      get id() {
        reads.count++;
        return (id * 7919) % length;
      },
    }));
    return { reads, table: finders(rows, { names: ['find_top10_by_order_by_id'] }) };
  };

  test('find_by, exists_by and an unordered top stop early', () => {
    const { reads, table } = counted(1000);
    expect([!!table.find_by_id(0), table.exists_by_id(0), table.find_top3_by_id_gte(0).length]).toEqual([
      true,
      true,
      3,
    ]);
    expect(reads.count).toBe(5);
  });

  test('an ordered top compares each row about once', () => {
    const { reads, table } = counted(10_000);
    const top = table.find_top10_by_order_by_id();
    expect(reads.count).toBeLessThan(10_000 * 2 * 1.2);
    expect(top.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test('ties keep their order, NaN sorts with the nulls, and the array is left alone', () => {
    const rows = Object.freeze([NaN, 1, 0, 1, null, 0, 1, 0].map((key, id) => ({ key, id })));
    const table = finders(rows);
    const ids = (options: object) => table.search({}, options).map(({ id }) => id);
    expect(ids({ orderBy: 'key' })).toEqual([2, 5, 7, 1, 3, 6, 0, 4]);
    expect(ids({ orderBy: 'key_desc', limit: 2 })).toEqual([1, 3]);
    expect(table.search({})).not.toBe(rows);
  });

  test('a list is not changed, and a source cannot spoil a later query', () => {
    const list = Object.freeze([1, null]);
    const seen: string[] = [];
    const rows = (query: any) => (
      seen.push(JSON.stringify(query)),
      query.orderBy.pop(),
      query.where.pop(),
      []
    );
    const table: any = finders({ fields: ['a'], rows, count: () => 0 });
    table.find_all_by_a_in_order_by_a(list);
    table.find_all_by_a_in_order_by_a(list);
    expect(seen[1]).toBe(seen[0]);
  });
});

describe('as a rule', () => {
  const rows = [{ name: 'ann' }, { name: 'bob' }];

  test('stacks with other layers', () => {
    const loud = dynamic(finders(rows), [
      around(/^find_by_name$/, ({ next }, name: string) => next(name.toLowerCase())),
      suffix('_or_null', ({ next }, ...args) => next(...args) ?? null),
      rule('find_by_luck', () => rows[1]),
    ]);
    expect([loud.find_by_name('ANN'), loud.find_by_name_or_null('zed'), loud.find_by_luck()]).toEqual([
      rows[0],
      null,
      rows[1],
    ]);
    expect(explain(loud, 'find_by_name').map(({ layer }) => layer)).toEqual([undefined, 'finders']);
  });

  test('goes on a class or its instances, and leaves other names to the rules beneath', () => {
    class Person {}
    using _ = patch(Person, [finderRule(rows), rule('find_{what}', () => 'beneath')]);
    expect(send(Person, 'count_by_name_containing', 'n')).toBe(1);
    expect(send(Person, 'find_by_age')).toBe('beneath');
    const people = new (mixin(Person, [finderRule(rows)]))();
    expect(people.search({ name: 'bob' })).toEqual([rows[1]]);
    const error = thrownBy(() => send(people, 'find_by_nam'));
    expect(error).toBeInstanceOf(NoMethodError);
    expect(error.suggestions).toEqual(['find_by_name']);
  });
});

test.each<[unknown, unknown, string]>([
  [undefined, undefined, 'the rows must be an array, or a source'],
  [new Set(), undefined, 'received an instance of Set'],
  [{ rows() {}, count() {} }, undefined, "the source's fields must be an array of strings"],
  [[], { feilds: [] }, 'one of fields, aliases, names'],
  [[], { fields: 'a' }, 'fields must be an array of strings; received "a"'],
  [[], { fields: [1] }, 'fields has an item that must be a string'],
  [[], { aliases: ['a'] }, 'aliases must be an object'],
  [[], { aliases: { a: 1 } }, 'must be a string; received 1'],
  [[], { names: [`find_by_${'a'.repeat(2000)}`] }, 'at most 1024 characters'],
  [
    [{ name: 1 }],
    { names: ['find_by_nam'] },
    'is not a finder for these fields. Did you mean "find_by_name"?',
  ],
  [{ fields: ['a'], rows() {}, count() {} }, { fields: ['b'] }, 'each field must be one of a; received "b"'],
  [
    { fields: ['a'], rows() {}, count() {} },
    { aliases: { x: 'b' } },
    'each field must be one of a; received "b"',
  ],
])('bad set-up is refused at once (%#)', (from, options, message) => {
  const error = thrownBy(() => finders(from as any, options as any));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
