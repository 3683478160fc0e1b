import { readFileSync } from 'node:fs';
import { finders } from 'ghost-methods/finders';
import sift from 'sift';
import { bareProxy, loop } from './loop.js';

const load = (file) =>
  JSON.parse(readFileSync(new URL(`../../node_modules/vega-datasets/data/${file}`, import.meta.url)));

/** The flights, after other finders have run on rows of other shapes, as they would have in an application. */
function flights(count = 200_000) {
  const [cars, penguins, movies] = ['cars', 'penguins', 'movies'].map((name) =>
    finders(load(`${name}.json`)),
  );
  for (let i = 0; i < 200; i++) {
    cars.find_all_by_origin_and_cylinders_in('USA', [4, 6]);
    cars.find_top3_by_name_containing_or_acceleration_lte_order_by_horsepower_desc('ford', 12.5);
    penguins.count_by_sex_null_or_island_ignore_case('dream');
    penguins.find_all_by_body_mass_g_between_and_species_not(3000, 4000, 'Adelie');
    movies.find_by_director_gt_and_us_gross_lt('M', 1000);
  }
  return load('flights-200k.json').slice(0, count);
}

const late = (row) => row.delay > 30 && row.distance < 1000;
const byDelay = (a, b) => b.delay - a.delay;

/** A case whose answer, from `prepare(rows)()`, is checked against plain code's. */
function over(rows, prepare, plain = (all) => all.filter(late)) {
  return { run: prepare(rows), expected: plain(rows) };
}

const finding = (call) => (rows) => {
  const table = finders(rows);
  return () => call(table);
};
const twoConditions = finding((table) => table.find_all_by_delay_gt_and_distance_lt(30, 1000));
const topTen = (rows) =>
  rows
    .filter((row) => row.distance < 1000)
    .sort(byDelay)
    .slice(0, 10);

function tenRows() {
  const table = finders(Array.from({ length: 10 }, (_, id) => ({ id, name: `row ${id}`, next: id + 1 })));
  return loop((i) => i - (i % 10) + table.findById(i % 10).next);
}

/** Each turn takes the last row off, finds the first, and puts the row back. */
function afterPop(length) {
  const rows = Array.from({ length }, (_, id) => ({ id, next: id + 1 }));
  const table = finders(rows);
  return loop((i) => {
    const last = rows.pop();
    const { next } = table.findById(0);
    rows.push(last);
    return i + next * table.findById(0).next;
  });
}

export const cases = {
  'bare Proxy'() {
    const object = bareProxy();
    return loop((i) => object.findById(i));
  },
  '`findById`, ten rows': () => tenRows(),
  '`findById`, ten rows, busy process': () => (flights(0), tenRows()),
  '`pop`, then `findById`, 1,000 rows': () => afterPop(1000),
  '`pop`, then `findById`, 100,000 rows': () => afterPop(100_000),
  'a name that is no finder': () =>
    over(
      flights(),
      finding((table) => 'find_by_gate' in table),
      () => false,
    ),
  'hand-written `filter`': () => over(flights(), (rows) => () => rows.filter(late)),
  'two conditions': () => over(flights(), twoConditions),
  sift: () =>
    over(flights(), (rows) => () => rows.filter(sift({ delay: { $gt: 30 }, distance: { $lt: 1000 } }))),
  'two conditions, a tenth of the rows': () => over(flights(20_000), twoConditions),
  'two conditions, the same rows ten times': () =>
    over(Array(10).fill(flights(20_000)).flat(), twoConditions),
  '`find_by`': () =>
    over(
      flights(),
      finding((table) => table.find_by_delay_gt_and_distance_lt(30, 1000)),
      (rows) => rows.find(late),
    ),
  '`exists_by`': () =>
    over(
      flights(),
      finding((table) => table.exists_by_delay_gt_and_distance_lt(30, 1000)),
      (rows) => rows.some(late),
    ),
  'hand-written `filter`, `sort` and `slice`': () => over(flights(), (rows) => () => topTen(rows), topTen),
  '`find_top10_by…order_by…`': () =>
    over(
      flights(),
      finding((table) => table.find_top10_by_distance_lt_order_by_delay_desc(1000)),
      topTen,
    ),
};

export const rows = [
  ['`findById`, ten rows', 'bare Proxy', 20],
  ['`findById`, ten rows, busy process', 'bare Proxy'],
  ['`pop`, then `findById`, 100,000 rows', '`pop`, then `findById`, 1,000 rows', 2],
  ['a name that is no finder', 'hand-written `filter`'],
  ['two conditions', 'hand-written `filter`', 2],
  ['sift', 'hand-written `filter`'],
  ['two conditions', 'two conditions, a tenth of the rows'],
  ['two conditions, the same rows ten times', 'two conditions, a tenth of the rows'],
  ['`find_by`', 'two conditions'],
  ['`exists_by`', 'two conditions'],
  ['`find_top10_by…order_by…`', 'hand-written `filter`, `sort` and `slice`'],
];
