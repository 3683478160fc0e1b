// The law: under a rule that only passes the call on, and under each wrapper, an object does what it did without.
import { around, deep, dynamic, patch } from 'ghost-methods';
import { memoize, rescue, trace, trackDepth } from 'ghost-methods/wrappers';
import { describe, expect, test } from 'vitest';

export const passOn = ({ next }: any, ...args: unknown[]) => next(...args);

export const retry = async ({ next }: any, ...args: unknown[]) => {
  try {
    return await next(...args);
  } catch {
    return next(...args);
  }
};

export function refuse(): never {
  throw new Error('Refused');
}

function rethrow(error: unknown) {
  throw error;
}

export const WRAPPERS: [string, () => any][] = [
  ['trace', () => trace(() => {})],
  ['trackDepth', () => trackDepth],
  ['rescue', () => rescue(rethrow)],
  ['memoize', () => memoize()],
];

interface Usage {
  /** Makes the object to wrap. */
  make(): any;
  /** Uses it, and returns what was seen. */
  use(object: any): unknown;
  expected: unknown;
  /** The methods for `memoize`: those that it makes sense to cache. */
  cacheable: string[];
  /** The methods for the other handlers: all, unless given. */
  methods?: RegExp;
  /** The ways to attach the rules: both, unless given. */
  ways?: ('dynamic' | 'patch')[];
  close?(object: any): unknown;
}

/** Tests that a usage gives what is expected: as it is, and with each handler through `dynamic` and `patch`. */
export function compare(title: string, usage: Usage) {
  const { make, use, expected, cacheable, methods = /./, ways = ['dynamic', 'patch'], close } = usage;

  async function check(wrap: (object: any) => any) {
    const object = await make();
    try {
      expect(await use(wrap(object))).toEqual(expected);
    } finally {
      await close?.(object);
    }
  }

  describe(title, () => {
    test('as it is', () => check((object) => object));

    describe.each([['around', () => passOn], ...WRAPPERS])('under %s', (name, makeHandler) => {
      test.for(ways)('through %s', async (way, { onTestFinished }) => {
        const handler = makeHandler();
        let calls = 0;
        const counted = (call: unknown, ...args: unknown[]) => (calls++, handler(call, ...args));
        const rules = [around(name === 'memoize' ? cacheable : methods, counted)];
        await check((object) => {
          if (way === 'dynamic') return dynamic(object, rules);
          const patched = patch(object, rules);
          onTestFinished(() => patched.restore());
          return object;
        });
        expect(calls).toBeGreaterThan(0);
      });
    });
  });
}

interface NestedUsage extends Pick<Usage, 'make' | 'use' | 'expected'> {
  /** The calls that `use` makes. The handler must see just these, whatever the client does inside. */
  paths: string[];
}

/** Tests that a usage gives what is expected: as it is, and with each handler on every method through `deep`. */
export function compareDeep(title: string, { make, use, expected, paths }: NestedUsage) {
  describe(title, () => {
    test('as it is', async () => expect(await use(await make())).toEqual(expected));

    test.each([['around', () => passOn], ...WRAPPERS])('under %s', async (_, makeHandler) => {
      const handler = makeHandler();
      const seen: string[] = [];
      const noted = (call: any, ...args: unknown[]) => (
        seen.push(call.path.join('.')),
        handler(call, ...args)
      );
      expect(await use(deep(await make(), [around(/./, noted)]))).toEqual(expected);
      expect(seen).toEqual(paths);
    });
  });
}

/** The items of an async iterable. */
export async function collect(iterable: AsyncIterable<any>) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
