import { dynamic, mixin, rule, suffix } from 'ghost-methods';
import { finderRule, type Finders, finders, type Source } from 'ghost-methods/finders';
import { columnsOf, kyselySource } from 'ghost-methods/kysely';
import type { ColumnType, Generated, Kysely } from 'kysely';
import type { IsNever } from 'type-fest';
import { expectTypeOf, test } from 'vitest';
import { INVALID, ROW, VALID } from '../listed-names.js';

interface Car {
  Name: string;
  Horsepower: number | null;
  Miles_per_Gallon?: number;
  Origin: 'USA' | 'Japan';
  built: Date;
  isNew: boolean;
  maker: { city: string; since: number } | null;
}
declare const rows: Car[];
const cars = finders(rows);

test('each verb has its result', () => {
  expectTypeOf(cars.find_by_name).toEqualTypeOf<(value: string) => Car | undefined>();
  expectTypeOf(cars.findFirstByName('a')).toEqualTypeOf<Car | undefined>();
  expectTypeOf(cars.get_by_name('a')).toEqualTypeOf<Car>();
  expectTypeOf(cars.find_all_by_name('a')).toEqualTypeOf<Car[]>();
  expectTypeOf(cars.findTop10ByName('a')).toEqualTypeOf<Car[]>();
  expectTypeOf(cars.find_first10_by_name('a')).toEqualTypeOf<Car[]>();
  expectTypeOf(cars.countByName('a')).toEqualTypeOf<number>();
  expectTypeOf(cars.exists_by_name('a')).toEqualTypeOf<boolean>();
});

test('each operator has its arguments', () => {
  expectTypeOf(cars.find_by_horsepower).parameters.toEqualTypeOf<[number | null]>();
  expectTypeOf(cars.findByMilesPerGallonIsNot).parameters.toEqualTypeOf<[number | null]>();
  expectTypeOf(cars.find_by_horsepower_gt).parameters.toEqualTypeOf<[number]>();
  expectTypeOf(cars.find_by_built_between).parameters.toEqualTypeOf<[Date, Date]>();
  expectTypeOf(cars.find_by_origin).parameters.toEqualTypeOf<['USA' | 'Japan']>();
  expectTypeOf(cars.find_by_origin_ignore_case).parameters.toEqualTypeOf<[string]>();
  expectTypeOf(cars.find_by_origin_starting_with).parameters.toEqualTypeOf<[string]>();
  expectTypeOf(cars.find_by_name_not_in).parameters.toEqualTypeOf<
    [readonly string[] | ReadonlySet<string>]
  >();
  expectTypeOf(cars.find_by_is_new_is_true).parameters.toEqualTypeOf<[]>();
  expectTypeOf(cars.find_by_maker_null).parameters.toEqualTypeOf<[]>();
  expectTypeOf(cars.findByIsNewAndBuilt).parameters.toEqualTypeOf<[boolean, Date]>();
  expectTypeOf(cars.find_by_name_or_origin).parameters.toEqualTypeOf<[string, 'USA' | 'Japan']>();
});

test('a misspelt field or a wrong argument does not compile', () => {
  // @ts-expect-error no such field
  cars.find_by_orign('USA');
  // @ts-expect-error not an origin
  cars.find_by_origin('Mars');
  // @ts-expect-error too few
  cars.find_by_name_and_origin('a');
  // @ts-expect-error not text
  cars.find_by_horsepower_containing('1');
  // @ts-expect-error no such field
  finders(rows, { fields: ['Nmae'] });
  // @ts-expect-error no such path
  finders(rows, { fields: ['maker.town'] });
  // @ts-expect-error no such field
  finders(rows, { aliases: { title: 'Nmae' } });
  // @ts-expect-error no such option
  finders(rows, { feilds: ['Name'] });
});

test('fields, paths and aliases', () => {
  const few = finders(rows, { fields: ['Name', 'maker.city'], aliases: { age: 'maker.since' } });
  expectTypeOf(few.find_by_maker_city_and_age).parameters.toEqualTypeOf<[string | null, number | null]>();
  expectTypeOf(few.find_by_name('a')).toEqualTypeOf<Car | undefined>();
  // @ts-expect-error not listed
  few.find_by_origin('USA');
});

test('search', () => {
  const found = cars.search(
    { Origin: 'USA', name_containing: 'a', horsepowerBetween: [1, 2], maker_null: true, origin_in: ['USA'] },
    { orderBy: ['horsepower_desc', 'Name'], limit: 1 },
  );
  expectTypeOf(found).toEqualTypeOf<Car[]>();
  // @ts-expect-error no such field
  cars.search({ nmae: 'a' });
  // @ts-expect-error wrong value
  cars.search({ horsepower_gt: '1' });
  // @ts-expect-error no such order
  cars.search({}, { orderBy: 'name_up' });
});

test('the type-level parser reads the names that the run-time parser does', () => {
  type Name = keyof typeof VALID;
  const table = finders([ROW], { names: Object.keys(VALID) as Name[] });
  type Mismatch = {
    [Each in Name]: (typeof VALID)[Each] extends Readonly<Parameters<(typeof table)[Each]>> ? never : Each;
  }[Name];
  expectTypeOf<Mismatch>().toBeNever();
  expectTypeOf<{ [Each in Name]: IsNever<Parameters<(typeof table)[Each]>> }[Name]>().toEqualTypeOf<false>();
  expectTypeOf(table.findBy이름AndÅrLtAndBeakLengthMmBetween).parameters.toEqualTypeOf<
    [string, number, number, number]
  >();
  expectTypeOf(table.findTop25ByOrderIdGreaterThanEqualOrderByURLAscÅrDesc(1)).toEqualTypeOf<
    (typeof ROW)[]
  >();

  type Options<Listed extends string> = Parameters<
    typeof finders<(typeof ROW)[], never, Record<never, never>, Listed>
  >[1];
  type Accepted<Listed> = Listed extends string
    ? { names: [Listed] } extends Options<Listed>
      ? Listed
      : never
    : never;
  expectTypeOf<Accepted<(typeof INVALID)[number]>>().toBeNever();
  expectTypeOf<Accepted<Name>>().toEqualTypeOf<Name>();
});

test('awkward fields need no declaration', () => {
  const table = finders([ROW]);
  expectTypeOf(table.findByURL).toEqualTypeOf(table.findByUrl);
  expectTypeOf(table.find_by_url_and_address2).parameters.toEqualTypeOf<[string, string]>();
  expectTypeOf(table.find_by_beak_length_mm_or_phone_or_email).parameters.toEqualTypeOf<[number, string]>();
  expectTypeOf(table.findByÅrAnd이름).parameters.toEqualTypeOf<[number, string]>();
});

test('rows of unknown shape take any name with a verb', () => {
  const loose = finders([] as Record<string, unknown>[]);
  expectTypeOf(loose.count_by_anything(1)).toEqualTypeOf<number>();
  expectTypeOf(loose.findTop7ByAnything(1)).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf(finders(JSON.parse('[]')).existsByAnything()).toEqualTypeOf<boolean>();
  // @ts-expect-error no verb
  loose.anything();
});

test("Kysely's table types carry through, and so do a source's", async () => {
  const db = {} as Kysely<{
    users: { id: Generated<number>; email: string; seen: ColumnType<Date, string> };
  }>;
  const users = finders(kyselySource(db, 'users', ['id', 'email']));
  expectTypeOf(users.get_by_id).toEqualTypeOf<(value: number) => Promise<{ id: number; email: string }>>();
  expectTypeOf(users.search({ id_gt: 1 })).toEqualTypeOf<Promise<{ id: number; email: string }[]>>();
  // @ts-expect-error not selected
  users.find_by_seen(new Date());
  // @ts-expect-error no such column
  kyselySource(db, 'users', ['nope']);
  const all = finders(kyselySource(db, 'users', await columnsOf(db, 'users')));
  expectTypeOf(all.count_by_seen_after).toEqualTypeOf<(bound: Date) => Promise<number>>();
  expectTypeOf(finders({} as Source<{ a: 1 }, false>).count_by_a(1)).toEqualTypeOf<number>();
});

test('a transaction is as good as its database', async () => {
  const db = {} as Kysely<{ users: { id: number } }>;
  const controlled = await (await db.startTransaction().execute()).savepoint('one').execute();
  expectTypeOf(finders(kyselySource(controlled, 'users', ['id'])).count_by_id(1)).toEqualTypeOf<
    Promise<number>
  >();
  await db.transaction().execute(async (inside) => {
    expectTypeOf(await columnsOf(inside, 'users')).toEqualTypeOf<'id'[]>();
    expectTypeOf(await finders(kyselySource(inside, 'users', ['id'])).get_by_id(1)).toEqualTypeOf<{
      id: number;
    }>();
  });
});

test('Finders names the result', () => {
  const rows = [{ id: 1, name: 'a' }];
  const table: Finders<typeof rows> = finders(rows);
  const narrow: Finders<typeof rows, 'id', { key: 'id' }> = finders(rows, {
    fields: ['id'],
    aliases: { key: 'id' },
  });
  expectTypeOf(table.count_by_id(1) + narrow.count_by_key(1)).toEqualTypeOf<number>();
});

test('finders stack with other rules', () => {
  const small = [{ id: 1 }];
  const more = dynamic(finders(small), [
    rule('lucky', ({ self }) => self.get_by_id(7)),
    suffix('_again', ({ next }) => next()),
  ]);
  expectTypeOf(more.lucky()).toEqualTypeOf<{ id: number }>();
  expectTypeOf(more.count_by_id_again).toEqualTypeOf<(value: number) => number>();
  class Base {
    own = 1;
  }
  const mixed = new (mixin(Base, [finderRule(small)]))();
  expectTypeOf(mixed.count_by_id(mixed.own)).toEqualTypeOf<number>();
});
