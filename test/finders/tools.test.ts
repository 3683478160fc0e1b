// What tools that cannot see ghosts make of finders. MobX, immer, memoizee and sinon are in test/package.
import assert from 'node:assert';
import { inspect } from 'node:util';
import { dynamic, rule, send, suffix } from 'ghost-methods';
import { finders } from 'ghost-methods/finders';
import { mock } from 'ghost-methods/vitest';
import lodash from 'lodash';
import { expect, test } from 'vitest';

const rows = [{ id: 1, name: 'ann' }];

test.each([
  ['countById', 1],
  ['find_all_by_id_between_and_name_not_null_or_name_in_ignore_case_order_by_id', 3],
  ['findPageByIdAndNameAllIgnoreCase', 2],
  ['findTop3ByOrderByIdDesc', 0],
  ['existsByNameIsNull', 0],
  ['findAll', 0],
  ['searchPage', 1],
])('the length of %s is %i, before the array has rows too', (name, length) => {
  expect([finders(rows), finders([])].map((table: any) => table[name].length)).toEqual([length, length]);
});

test("an affix has its finder's length", () => {
  const again = dynamic(finders(rows), [suffix('Again', ({ next }, ...args) => next(...args))]);
  expect(again.countByIdAndNameAgain.length).toBe(2);
});

test("lodash's copies keep the methods, and see later rows", () => {
  const growing = [...rows];
  const users = finders(growing);
  const copies = [
    lodash.cloneDeep({ users }).users,
    lodash.cloneDeep(lodash.cloneDeep(users)),
    lodash.clone(users),
  ];
  growing.push({ id: 2, name: 'bob' });
  for (const copy of copies) {
    expect([copy.findById(2)?.name, 'findById' in copy, send(copy, 'countAll')]).toEqual(['bob', true, 2]);
    expect(() => copy.findByNmae).toThrow('Did you mean "findByName"');
    expect(inspect(copy)).toBe(inspect(users));
    expect(copy).toEqual(users);
  }
  expect(lodash.merge({}, { users }).users).toBe(users);
});

test('two finders are not equal, even over the same rows', () => {
  const [one, other] = [finders(rows), finders(rows)];
  expect({ table: one }).toEqual({ table: one });
  expect(one).not.toEqual(other);
  expect(one).not.toEqual({});
  expect(lodash.isEqual(one, other)).toBe(false);
  assert.notDeepStrictEqual(one, other);

  const service = mock<{ use(table: object): string }>();
  service.use.calledWith(one).mockReturnValue('one');
  expect([service.use(other), service.use(one)]).toEqual([undefined, 'one']);
  expect(service.use).not.toHaveBeenLastCalledWith(other);
});

test('console.log shows the name and the fields as they are now', () => {
  const growing: object[] = [...rows];
  const table = finders(growing);
  growing.push({ age: 1 });
  expect(inspect({ table })).toBe('{ table: Finders { id, name, age } }');
  const source = { name: 'users', fields: ['id'], rows: () => [], count: () => 0 };
  expect(inspect(dynamic(finders(source), [rule('more', () => 1)]))).toBe('Finders(users) { id }');
});

test('finders have no keys, so a rule may use any name', () => {
  const table = finders(rows);
  expect([Object.getOwnPropertyNames(table), JSON.stringify(table)]).toEqual([[], '{}']);
});
