// Programs have rules of their own for names such as `findAll`, and fields that are spelled like the verbs.
import { around, attribute, dynamic, explain, hide, mixin, patch, rule, send, suffix } from 'ghost-methods';
import { finderRule, finders } from 'ghost-methods/finders';
import { describe, expect, test } from 'vitest';

const rows = [{ id: 1 }];
const asRule = () => finderRule([...rows], { writable: true });
const mine = () => rule(/^(find|count|search|delete|remove)/, () => 'mine');
const YIELDING =
  `findAll find_all countAll count_all searchPage search_page findOneById find_one_by_id findTopById
  find_page_by_id deleteById delete_all_by_id removeById removeAllById`.split(/\s+/);

describe.each<[string, () => object]>([
  ['in one list', () => dynamic({}, [asRule(), mine()])],
  ['in an older layer', () => dynamic(dynamic({}, [mine()]), [asRule()])],
  ['in one mixin', () => new (mixin(class {}, [asRule(), mine()]))()],
  ['in an older mixin', () => new (mixin(mixin(class {}, [mine()]), [asRule()]))()],
  ['in the class of the target', () => dynamic(new (mixin(class {}, [mine()]))(), [asRule()])],
  [
    'in an older patch',
    () => {
      const object = {};
      patch(object, [mine()]);
      patch(object, [asRule()]);
      return object;
    },
  ],
])('a rule beneath, %s', (_, make) => {
  test('keeps the names that programs write for themselves', () => {
    const object = make();
    for (const name of YIELDING) expect(send(object, name, 1), name).toBe('mine');
  });

  test('does not take the basic finders', () => {
    const object = make();
    for (const name of ['findAllById', 'findTop3ById', 'find_first_3_by_id'])
      expect(send(object, name, 1)).toEqual(rows);
    expect([send(object, 'findFirstById', 1), send(object, 'countById', 1)]).toEqual([rows[0], 1]);
    expect(send(object, 'search', {})).toEqual(rows);
  });
});

test('an attribute, an affix and a hide beneath keep their names too, and a wrapper does not', () => {
  const object: any = dynamic({}, [
    asRule(),
    attribute('countAll', { get: () => 'attribute' }),
    suffix('Page', () => 'suffix'),
    hide('findAll'),
    around('count_all', () => 'wrapper'),
  ]);
  expect([object.countAll, object.searchPage(), object.findAll]).toEqual(['attribute', 'suffix', undefined]);
  expect(object.count_all()).toBe(1);
});

test('a rule beneath has the name only while its guard accepts it', () => {
  let isOn = false;
  const object = dynamic({}, [asRule(), rule('countAll', () => 'mine', { when: () => isOn })]);
  expect(send(object, 'countAll')).toBe(1);
  isOn = true;
  expect(send(object, 'countAll')).toBe('mine');
  expect(explain(object, 'countAll').map(({ pattern }) => pattern)).toEqual(['countAll']);
});

test('fields may be spelled like the words of a verb', () => {
  const row = { all: 1, page: 2, one: 3, top: 4, by: 5, delete: 6 };
  const table: any = finders([row]);
  expect([table.find_by_all(1), table.findByPageAndOne(2, 3), table.findTopByTop(4)]).toEqual([
    row,
    row,
    row,
  ]);
  expect([table.findAllByAll(1), table.find_all_by_by(5), table.findAll()]).toEqual([[row], [row], [row]]);
  expect([table.countByAll(1), table.countByDelete(6), table.findPageByPage(2).total]).toEqual([1, 1, 1]);
});
