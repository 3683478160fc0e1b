import { around, mixin } from 'ghost-methods';
import { memoize, refine } from 'ghost-methods/wrappers';

const adding = (amount) => [around('price', ({ next }) => next() + amount)];
const shared = adding(1);

// All tasks are open at once, and each calls the refined method on both sides of an `await`.
function refining(tasks, rulesFor) {
  const shop = { price: () => 1 };
  const task = async () => shop.price() + (await null) + shop.price();
  return {
    async run() {
      const results = await Promise.all(Array.from({ length: tasks }, () => refine(shop, rulesFor(), task)));
      return results.reduce((sum, result) => sum + result);
    },
    expected: 4 * tasks,
  };
}

function holding(max) {
  class Base {
    runs = 0;
    add(i) {
      this.runs++;
      return i + 1;
    }
  }
  const object = new (mixin(Base, [around('add', memoize({ max }))]))();
  for (let i = 0; i < max; i++) object.add(i);
  return object;
}

// `argumentOf` is given the count of calls so far, and `runs` is how often a thousand of them must run the method.
function memoized(max, argumentOf, runs) {
  const object = holding(max);
  let calls = 0;
  return {
    run() {
      object.runs = 0;
      for (let i = 0; i < 1000; i++) object.add(argumentOf(calls++));
      return object.runs;
    },
    expected: runs,
    operations: 1000,
  };
}

const sameHit = (max) => memoized(max, () => 0, 0);
const eachHit = (max) => memoized(max, (calls) => calls % max, 0);
const evicting = (max) => memoized(max, (calls) => max + calls, 1000);

export const cases = {
  '`refine`, 100 tasks, one list': () => refining(100, () => shared),
  '`refine`, 1,000 tasks, one list': () => refining(1000, () => shared),
  '`refine`, 100 tasks, a list each': () => refining(100, () => adding(1)),
  '`refine`, 1,000 tasks, a list each': () => refining(1000, () => adding(1)),
  '`memoize` hit on one result, 10 held': () => sameHit(10),
  '`memoize` hit on one result, 10,000 held': () => sameHit(10_000),
  '`memoize` hit on each in turn, 10 held': () => eachHit(10),
  '`memoize` hit on each in turn, 10,000 held': () => eachHit(10_000),
  '`memoize` evicting miss, 10 held': () => evicting(10),
  '`memoize` evicting miss, 10,000 held': () => evicting(10_000),
};

export const rows = [
  ['`refine`, 100 tasks, one list'],
  ['`refine`, 1,000 tasks, one list', '`refine`, 100 tasks, one list', 15],
  ['`refine`, 100 tasks, a list each'],
  ['`refine`, 1,000 tasks, a list each', '`refine`, 100 tasks, a list each', 15],
  ['`memoize` hit on one result, 10 held'],
  ['`memoize` hit on one result, 10,000 held', '`memoize` hit on one result, 10 held', 2],
  ['`memoize` hit on each in turn, 10 held'],
  ['`memoize` hit on each in turn, 10,000 held', '`memoize` hit on each in turn, 10 held', 2],
  ['`memoize` evicting miss, 10 held'],
  ['`memoize` evicting miss, 10,000 held', '`memoize` evicting miss, 10 held', 2],
];
