// What the server says it reads for a finder.
import { finders } from 'ghost-methods/finders';
import { mongoSource } from 'ghost-methods/mongodb';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ids, openMongo, valuesOf } from './support.js';

const at = (minute: number) => new Date(Date.UTC(2024, 0, 1, 0, minute));
// Every hundredth has no time.
const EVENTS = Array.from({ length: 50_000 }, (_, _id) => ({
  _id,
  code: `e${_id}`,
  group: _id % 7,
  ...(_id % 100 && { at: at(_id) }),
}));

describe.runIf(process.env.TEST_MONGODB_URL)('of 50,000 documents', () => {
  const { store, explain, close } = openMongo();
  const fields = ['_id', 'code', 'group', 'at'];
  const array: any = finders(EVENTS, { fields });
  let events: any;
  beforeAll(async () => {
    const collection = await store('events', EVENTS);
    const keys: Record<string, 1 | -1>[] = [
      { code: 1 },
      { at: 1 },
      { group: 1, at: -1 },
      { group: -1, _id: 1 },
    ];
    await collection.createIndexes(keys.map((key) => ({ key })));
    events = finders(mongoSource(collection, fields));
  });
  afterAll(close);

  /** The most documents or keys that any one command of a call reads. */
  async function readBy(call: () => unknown) {
    const plans = await explain(call);
    const counts = [...valuesOf('totalDocsExamined', plans), ...valuesOf('totalKeysExamined', plans)];
    expect(counts).not.toEqual([]);
    return Math.max(...counts);
  }

  test.each<[string, ...unknown[]]>([
    ['findAllById', 777],
    ['findAllByCode', 'e777'],
    ['findAllByCodeInOrderByCode', ['e1', 'e49999']],
    ['findAllByCodeStartingWithOrderByCode', 'e4999'],
    ['findAllByAt', at(777)],
    ['findAllByAtBetweenOrderByAt', at(1), at(9)],
    ['findTop10ByOrderByAtDesc'],
    ['findTop10ByOrderByAt'],
    ['findTop10ByOrderByIdDesc'],
    ['findTop10ByAtBeforeOrderByAtDesc', at(25_000)],
    ['findTop10ByAtAfterOrderByAt', at(25_000)],
    ['findTop10ByGroupOrderByAtDesc', 3],
    ['findTop10ByOrderByGroupDescId', { offset: 10 }],
  ])('%s reads a few, by an index', async (name, ...args) => {
    expect(await ids(events[name](...args))).toEqual(await ids(array[name](...args)));
    expect(await readBy(() => events[name](...args))).toBeLessThan(50);
  });

  test('containing reads them all, as the plans show', async () => {
    expect(await readBy(() => events.findAllByCodeContaining('777'))).toBeGreaterThanOrEqual(50_000);
  });
});
