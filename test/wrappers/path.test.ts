import assert from 'node:assert/strict';
import { around, dynamic } from 'ghost-methods';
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
