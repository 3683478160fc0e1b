// Someone else's Proxy may give methods that its descriptors and `in` do not show. test/ecosystem has Prisma's.
import { around, dynamic, explain, hide, mixin, patch, respondsTo, rule, send, suffix } from 'ghost-methods';
import { spy } from 'ghost-methods/vitest';
import { describe, expect, test } from 'vitest';
import { mark } from '../fixtures.js';

const go = () => 'went';
const get = (_: object, key: PropertyKey) => (key === 'go' ? go : undefined);

describe.each<[string, () => any]>([
  ['only a get trap', () => new Proxy({}, { get })],
  ['a descriptor that says undefined', () => new Proxy({ go: undefined }, { get })],
  [
    'a new function at each read',
    () => new Proxy({}, { get: (_, key) => (key === 'go' ? () => go() : undefined) }),
  ],
])('a Proxy with %s', (_, make) => {
  test.each(['go', /./, 'g{rest}'])('is wrapped by %o', (pattern) => {
    const object = dynamic(make(), [around(pattern, mark('a'))]);
    expect([object.go(), object.go(), object.other]).toEqual(['a:go[went]', 'a:go[went]', undefined]);
    expect(explain(object, 'go').map(({ kind }) => kind)).toEqual(['around', 'member']);
  });

  test('gives a suffix its base, unless that is hidden', () => {
    const object = dynamic(make(), [suffix('_x', mark('x'))]);
    expect([object.go_x(), 'go_x' in object, 'other_x' in object]).toEqual(['x:go[went]', true, false]);
    const hiding = dynamic(object, [hide('go')]);
    expect([hiding.go, hiding.go_x, respondsTo(hiding, 'go')]).toEqual([undefined, undefined, false]);
  });

  test('answers respondsTo, send and spy', () => {
    for (const object of [make(), dynamic(make(), [], { strict: true })]) {
      expect(['go', 'other', 'toString', 'constructor'].filter((name) => respondsTo(object, name))).toEqual([
        'go',
      ]);
      expect(send(object, 'go')).toBe('went');
    }
    const watched: any = spy(make());
    expect(watched.go()).toBe('went');
    expect(watched.go).toHaveBeenCalledOnce();
  });

  test.each([around('go', mark('a')), around(/./, mark('a')), hide('go'), suffix('_x', mark('x'))])(
    'is refused by patch before anything changes (%#)',
    (one) => {
      const object = make();
      const state = () => [Object.getOwnPropertyDescriptors(object), Object.getPrototypeOf(object)];
      const before = state();
      expect(() => patch(object, [rule('more', () => 1), one])).toThrow('by itself; use dynamic()');
      expect(state()).toEqual(before);
    },
  );

  test('is wrapped by name beneath a mixin', () => {
    class Base {}
    Object.setPrototypeOf(Base.prototype, make());
    const object: any = new (mixin(Base, [around('go', mark('a'))]))();
    expect(object.go()).toBe('a:go[went]');
  });
});

test("a Proxy's own wrapper stays beneath ours", () => {
  const guarded = () =>
    new Proxy(
      { go },
      { get: (target: any, key) => (key === 'go' ? () => `guard(${target.go()})` : target[key]) },
    );
  expect(dynamic(guarded(), [around('go', mark('a'))]).go()).toBe('a:go[guard(went)]');
  const patched = guarded();
  patch(patched, [around('go', mark('a'))]);
  expect(patched.go()).toBe('guard(a:go[went])');
});

test('a rule still wins over a Proxy that answers every name, and `in` is left to the Proxy', () => {
  const anything: any = new Proxy({}, { get: (_, key) => (typeof key === 'string' ? go : undefined) });
  const object = dynamic(anything, [around(/./, mark('a')), rule('mine', () => 'ghost')]);
  expect([object.mine(), object.any(), 'any' in object]).toEqual(['a:mine[ghost]', 'a:any[went]', false]);
});

test('each read through a layer is one read of the Proxy, and `in` is none', () => {
  const reads: PropertyKey[] = [];
  const counting = new Proxy({ data: 1 } as any, {
    get: (target, key) => (typeof key === 'string' && reads.push(key), key === 'go' ? () => 1 : target[key]),
  });
  const object = dynamic(counting, [around(/./, mark('a'))]);
  for (const name of ['go', 'go', 'data', 'none']) [object[name], name in object];
  expect(reads).toEqual(['go', 'go', 'data', 'none']);
});

test('a method that a Proxy denies having is not sent', () => {
  const shy = new Proxy({ go }, { has: () => false });
  expect([shy, dynamic(shy, [around('go', mark('a'))])].map((each) => respondsTo(each, 'go'))).toEqual([
    false,
    false,
  ]);
});
