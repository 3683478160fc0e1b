import assert from 'node:assert/strict';
import { around, deep, dynamic, suffix } from 'ghost-methods';
import { memoize, nesting, trace, trackDepth } from 'ghost-methods/wrappers';
import { expect, test } from 'vitest';

function recording() {
  const events: any[] = [];
  const record = trace((event) => events.push(event));
  return { events, record, rules: [around(/./, record), around(/./, trackDepth)] };
}

test('outside deep, events and tracked calls have a path that no comparison sees', () => {
  const { events, rules } = recording();
  const object = dynamic({ look: nesting }, rules);
  const calls = object.look();
  const found = [events[0], calls[0]];
  const expected = [
    { type: 'call', name: 'look', args: [] },
    { name: 'look', self: object, args: [] },
  ];
  expect(found).toStrictEqual(expected);
  assert.deepEqual(found, expected);
  expect([...events, ...calls].map(({ path }) => path)).toEqual([['look'], ['look'], ['look']]);
});

test('a call that was built by hand needs no path', () => {
  const { events, record } = recording();
  const call: any = { name: 'look', self: {}, captures: [], groups: {}, next: nesting };
  const cached = memoize();
  record(call);
  expect([events[0].path, (trackDepth(call) as any)[0].path]).toEqual([['look'], ['look']]);
  expect(cached(call)).toBe(cached(call));
});

test('under deep the path is an ordinary key, at the root too', () => {
  const { events, record, rules } = recording();
  const client: any = deep({ look: nesting, users: { look: nesting } }, rules);
  const calls = [...client.look(), ...client.users.look()];
  expect(calls.map((call) => ({ ...call }).path)).toEqual([['look'], ['users', 'look']]);
  expect(events[2]).toStrictEqual({ type: 'call', name: 'look', path: ['users', 'look'], args: [] });
  (deep({ look() {} }, [suffix('Traced', record)]) as any).lookTraced();
  expect(events[4]).toStrictEqual({ type: 'call', name: 'look', path: ['look'], args: [] });
});

test.each([
  ['around', 'count', (handler: any) => around('count', handler)],
  ['suffix', 'countOnce', (handler: any) => suffix('Once', handler)],
])('memoize by %s keeps paths to one object apart', (_, name, ruleFor) => {
  let runs = 0;
  const shared = { count: () => ++runs };
  const client: any = deep({ a: shared, b: shared }, [ruleFor(memoize())]);
  const cached = memoize();
  const oneReceiver: any = deep({ a: shared, b: shared }, [
    ruleFor((call: any) => cached({ ...call, self: shared })),
  ]);
  const counts = [client, oneReceiver].flatMap((each) => ['a', 'b', 'a'].map((key) => each[key][name]()));
  expect(counts).toEqual([1, 2, 1, 3, 4, 3]);
});
