import { Decimal } from 'decimal.js';
import { dynamic, mixin, patch, rule, suffix, unwrap } from 'ghost-methods';
import {
  type FinderMethods,
  type FinderOptions,
  finderRule,
  type Finders,
  finders,
  type Query,
  type Source,
} from 'ghost-methods/finders';
import { kyselySource } from 'ghost-methods/kysely';
import type { Kysely } from 'kysely';
import { expectTypeOf, test } from 'vitest';

interface User {
  id: number;
  userName: string;
  role: 'admin' | 'guest' | null;
  tags: string[];
}
type Page<Row> = { rows: Row[]; total: number };
declare const rows: User[];
declare const text: string;
const users = finders(rows, { names: ['findTop2ByIdGtOrderByRole', 'findPageByOrderById'] });

test('each verb has its result', () => {
  expectTypeOf(users.findOneById).toEqualTypeOf<(value: number) => User | undefined>();
  expectTypeOf(users.find_top_by_id).toEqualTypeOf<(value: number) => User | undefined>();
  expectTypeOf([users.findAll(), users.find_all({ limit: 1 })]).toEqualTypeOf<User[][]>();
  expectTypeOf([users.countAll, users.count_all]).toEqualTypeOf<(() => number)[]>();
  expectTypeOf(users.findPageByRole(null, { limit: 1 })).toEqualTypeOf<Page<User>>();
  expectTypeOf(users.findPageByOrderById()).toEqualTypeOf<Page<User>>();
  expectTypeOf([users.searchPage({}), users.search_page({ id_gt: 1 })]).toEqualTypeOf<Page<User>[]>();
  expectTypeOf(users.findAllByTagsContaining('a', { offset: 1 })).toEqualTypeOf<User[]>();
  // @ts-expect-error a list has no start
  users.findAllByTagsStartingWith('a');
});

test('text may be bounded by a Date', () => {
  expectTypeOf(finders([{ at: '2024-06-10' }]).countByAtAfter).parameters.toEqualTypeOf<[string | Date]>();
});

test('only a list takes options, and only after its values', () => {
  users.findTop2ByIdGtOrderByRole(1, { orderBy: ['userNameDesc', 'id'], limit: undefined });
  users.findAllByRoleNull({ offset: 1 });
  // @ts-expect-error one row
  users.findById(1, { limit: 1 });
  // @ts-expect-error the value is missing
  users.findAllByUserName({ limit: 1 });
  // @ts-expect-error no such option
  users.findAllById(1, { order: 'id' });
});

test('orderBy takes a plain string, and no misspelt literal', () => {
  users.search({}, { orderBy: text });
  users.findAll({ orderBy: `${text}Desc` });
  users.findAllById(1, { orderBy: [text, 'id'] });
  users.findPageById(1, { orderBy: text.split(',') });
  users.searchPage({}, { orderBy: text ? text : undefined });
  // @ts-expect-error misspelt
  users.findAllById(1, { orderBy: 'usreName' });
  // @ts-expect-error misspelt
  users.findAll({ orderBy: ['id', 'usreName'] });
  // @ts-expect-error misspelt
  users.searchPage({}, { orderBy: text ? 'id' : 'usreName' });
});

test('deleting needs writable', () => {
  const table = finders(rows, { writable: true, names: ['removeAllByIdGtAndRoleNull'] });
  expectTypeOf([
    table.deleteById,
    table.delete_all_by_id,
    table.removeById,
    table.remove_all_by_id,
  ]).toEqualTypeOf<((value: number) => number)[]>();
  expectTypeOf(table.removeAllByIdGtAndRoleNull(1)).toEqualTypeOf<number>();
  // @ts-expect-error not writable
  users.deleteById(1);
  // @ts-expect-error not writable
  finders(rows, { names: ['deleteById'] });
  // @ts-expect-error no condition
  finders(rows, { writable: true, names: ['deleteByOrderById'] });
  // @ts-expect-error the array may not be changed
  finders(rows as readonly User[], { writable: true });
});

test('read gives a field its type', () => {
  const stock = [{ id: 1, price: new Decimal(1), count: '2' }];
  const table = finders(stock, {
    read: { price: (row) => row.price.toNumber(), inStock: (row) => row.count !== '0' },
    aliases: { cost: 'price', left: 'inStock' },
    names: ['findAllByInStockTrueAndPriceLt'],
  });
  expectTypeOf(table.findByPriceGt).toEqualTypeOf<(bound: number) => (typeof stock)[number] | undefined>();
  expectTypeOf(table.countByCostAndLeft).parameters.toEqualTypeOf<[number, boolean]>();
  expectTypeOf(table.findAllByInStockTrueAndPriceLt(1, { orderBy: 'price' })).toEqualTypeOf<typeof stock>();
  const few = finders(stock, { fields: ['id', 'size'], read: { size: (row) => Number(row.count) } });
  expectTypeOf(few.countBySize).parameters.toEqualTypeOf<[number]>();
  // @ts-expect-error no such key
  finders(stock, { read: { price: (row) => row.cost } });
  // @ts-expect-error not an array
  finders(kyselySource({} as Kysely<{ t: { id: number } }>, 't', ['id']), { read: { id: () => 1 } });
});

test('a style types one spelling, one word for each operator, and the everyday verbs', () => {
  const camel = finders(rows, { style: 'camel', writable: true, names: ['findTop3ByIdGt'] });
  const snake = finders(rows, { style: 'snake' });
  expectTypeOf(camel.findByIdAndRole).toEqualTypeOf(users.findByIdAndRole);
  expectTypeOf(snake.count_by_id_or_user_name).toEqualTypeOf(users.countByIdOrUserName);
  expectTypeOf(camel.deleteByIdLessThan).toEqualTypeOf<(bound: number) => number>();
  expectTypeOf(camel.findTop3ByIdGt(1, { orderBy: 'idDesc' })).toEqualTypeOf<User[]>();
  expectTypeOf(snake.search_page({ id_in: [1], userName: 'a' }, { orderBy: 'user_name_desc' })).toEqualTypeOf<
    Page<User>
  >();
  type Left = 'find_by_id' | 'findByIdLt' | 'findByIdIs' | 'findByIdAndId' | 'findFirstById' | 'removeById';
  expectTypeOf<Extract<keyof typeof camel, Left | 'find_all' | 'search_page'>>().toBeNever();
  expectTypeOf<Extract<keyof typeof snake, 'findById' | 'countAll' | 'delete_by_id'>>().toBeNever();
  const named: Finders<User[], never, Record<never, never>, never, 'snake'> = snake;
  const again = dynamic(camel, [suffix('Again', ({ next }, ...args) => next(...args))]);
  expectTypeOf(again.findAllByIdAgain(1, { orderBy: 'role' })).toEqualTypeOf<User[]>();
  const links = finders([{ URL: 'a' }], { style: 'camel' });
  expectTypeOf<
    Extract<keyof typeof links, 'findByUrl' | 'findByURL' | 'findByUrlAndURL'>
  >().toEqualTypeOf<'findByUrl'>();
  // @ts-expect-error no such style
  finders(rows, { style: 'kebab' });
});

test('with a style, a wide row has operators and pairs under the verbs that are most used with them', () => {
  const wide = finders([] as Record<`f${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10}`, string>[], {
    style: 'camel',
  });
  type Kept = 'getByF1' | 'findOneByF1IgnoreCase' | 'findPageByF1Like' | 'existsByF1AndF2' | 'countByF1In';
  expectTypeOf<Exclude<Kept, keyof typeof wide>>().toBeNever();
  expectTypeOf<Extract<keyof typeof wide, 'findByF1Like' | 'findByF1OrF2' | 'getByF1AndF2'>>().toBeNever();
});

test('rows of unknown shape take every verb', () => {
  const loose = finders([] as Record<string, unknown>[], { writable: true });
  expectTypeOf(loose.findPageByAnything(1).total + loose.countAll()).toEqualTypeOf<number>();
  expectTypeOf(loose.remove_by_anything(1)).toEqualTypeOf<number>();
  expectTypeOf(loose.findTopByAnything(1)).toEqualTypeOf<Record<string, unknown> | undefined>();
  expectTypeOf(loose.searchPage({ a: 1 }, { orderBy: 'b' }).rows).toEqualTypeOf(loose.findAll());
  const styled = finders([] as Record<string, unknown>[], { style: 'camel' });
  expectTypeOf(styled.findTop7ByAnything(1)).toEqualTypeOf(loose.findAll());
});

test('a generic function may search rows of any type', () => {
  const firstTen = <Row extends object>(source: Source<Row, true>) =>
    finders(source).search({}, { limit: 10 });
  expectTypeOf(firstTen({} as Source<User, true>)).toEqualTypeOf<Promise<User[]>>();
});

test('a function takes the source from the object', () => {
  class Base {
    db = {} as Kysely<{ users: { id: number; email: string } }>;
    rows = rows;
  }
  class InSql extends mixin(Base, [
    finderRule((self) => kyselySource(self.db, 'users', ['id', 'email']), {
      fields: ['id', 'email'],
      aliases: { mail: 'email' },
      names: ['deleteByIdGtAndMail'],
      style: 'camel',
      writable: true,
    }),
  ]) {}
  expectTypeOf(new InSql().getById(1)).toEqualTypeOf<Promise<{ id: number; email: string }>>();
  expectTypeOf(new InSql().deleteByIdGtAndMail).toEqualTypeOf<
    (bound: number, value: string) => Promise<number>
  >();

  const inMemory = finderRule((self: Base) => self.rows, {
    fields: ['id'],
    read: { size: (row) => row.tags.length },
  });
  expectTypeOf(dynamic(new Base(), [inMemory]).findPageBySize(1)).toEqualTypeOf<Page<User>>();
  const inferred = dynamic(new Base(), [finderRule((self) => self.rows, { fields: ['id'] })]);
  expectTypeOf(inferred.findOneById(1)).toEqualTypeOf<User | undefined>();
  patch(Base.prototype, [finderRule((self) => self.rows, { fields: ['id'] })]);
  // @ts-expect-error it has no rows
  dynamic({}, [inMemory]);
  // @ts-expect-error fields are needed
  finderRule((self: Base) => self.rows, {});
  // @ts-expect-error no such field
  mixin(Base, [finderRule((self) => self.rows, { fields: ['di'] })]);
});

test("a program's own findAll keeps its type beside a plain finderRule", () => {
  class Own extends mixin(Object, [finderRule(rows)]) {
    async findAll() {
      return this.search({}).map(({ id }) => id);
    }
    findOneByUserName(name: string) {
      return this.findByUserName(name) ?? null;
    }
  }
  const methods: FinderMethods<User[]> = new Own();
  const layer: Finders<User[]> = dynamic({}, [finderRule([] as User[])]);
  const beneath = dynamic({}, [finderRule(rows), rule('findAll', () => 'mine')]);
  const above = dynamic(users, [rule('findAll', () => 'mine')]);
  expectTypeOf([beneath.findAll(), above.findAll()]).toEqualTypeOf<string[]>();
  expectTypeOf(dynamic({}, [finderRule(rows, { style: 'camel' })]).findAll()).toEqualTypeOf<User[]>();
});

test('a source may be a class, or have a delete of another kind', () => {
  class Table {
    static fields = ['id'];
    static rows = (_: Query) => rows;
    static count = () => 0;
    static delete = (id: number) => id > 0;
  }
  expectTypeOf(dynamic({}, [finderRule(Table)]).getById(1)).toEqualTypeOf<User>();
});

test('with a style and up to ten fields, one equality and one order need no listing', () => {
  const camel = finders(rows, { style: 'camel', names: ['findByIdOrderByRole'] });
  const snake = finders(rows, { style: 'snake' });
  expectTypeOf(camel.findAllByRoleOrderByUserName('admin', { limit: 1 })).toEqualTypeOf<User[]>();
  expectTypeOf(camel.findByUserNameOrderByIdDesc).toEqualTypeOf<(value: string) => User | undefined>();
  expectTypeOf(camel.findByIdOrderByRole).toEqualTypeOf<(value: number) => User | undefined>();
  expectTypeOf(snake.find_all_by_id_order_by_user_name_asc(1)).toEqualTypeOf<User[]>();
  // @ts-expect-error not a role
  camel.findAllByRoleOrderByUserName('root');

  type Ten = Record<`f${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`, string>;
  expectTypeOf(finders([] as Ten[], { style: 'camel' })).toHaveProperty('findByF0OrderByF9');
  expectTypeOf(finders([] as (Ten & { id: 1 })[], { style: 'camel' })).not.toHaveProperty(
    'findByF0OrderByF9',
  );
});

test('a class may still declare a method of such a name', () => {
  class Own extends mixin(Object, [finderRule(rows, { style: 'camel' })]) {
    findAllByRoleOrderById() {
      return this.findAllByRole('admin', { orderBy: 'id' }).length;
    }
  }
  expectTypeOf(new Own().findAllByRoleOrderById()).toEqualTypeOf<number>();
});

test('Finders.Table is Finders with its options by name', () => {
  type None = Record<never, never>;
  const table = finders(rows, { style: 'camel', fields: ['id'], writable: true });
  expectTypeOf(table).toEqualTypeOf<
    Finders.Table<User[], { style: 'camel'; fields: 'id'; writable: true }>
  >();
  expectTypeOf(table).toEqualTypeOf<Finders<User[], 'id', None, never, 'camel', true, None, true>>();
  expectTypeOf(finders(rows, { style: 'camel', writable: JSON.parse('true') })).toHaveProperty('deleteById');
  const target: object = unwrap(table);
});

test('generic code infers from Finders, and passes its options on', () => {
  type None = Record<never, never>;
  const all = <Row extends object>(table: Finders<Row[]>) => table.search({});
  expectTypeOf(all(users)).toEqualTypeOf<User[]>();
  const styled = <Style extends 'camel' | 'snake'>(
    style: Style,
  ): Finders<User[], never, None, never, Style> => finders(rows, { style });
  const narrowed = <Field extends keyof User>(
    options: FinderOptions<User[], Field, None, never>,
  ): Finders<User[], Field> => finders(rows, options);
  const inferred = <Style extends 'camel' | 'snake'>(style: Style) => finders(rows, { style });
  expectTypeOf(inferred('snake').count_all()).toEqualTypeOf<number>();
});
