// This build beside the earlier releases, as in a dependency tree. They are built from the repository's history.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import * as core from 'ghost-methods';
import * as wrappers from 'ghost-methods/wrappers';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, ROOT, run } from '../support/run.js';

const COMMITS = { first: '99c5404', second: '8a8ba1d' };
const bundleOf = (release: string) => `${ROOT}.tmp/${release}-release/all.js`;
const releases: Record<string, any> = { now: { ...core, ...wrappers } };

beforeAll(async () => {
  for (const [release, commit] of Object.entries(COMMITS)) {
    const folder = dirname(bundleOf(release));
    mkdirSync(folder, { recursive: true });
    await run('git', ['archive', '-o', `${folder}/src.tar`, commit, 'src']);
    await run('tar', ['-xf', 'src.tar'], folder);
    writeFileSync(
      `${folder}/all.ts`,
      "export * from './src/index.js'; export * from './src/wrappers/index.js';",
    );
    await build({
      entryPoints: [`${folder}/all.ts`],
      bundle: true,
      format: 'esm',
      outfile: bundleOf(release),
    });
    releases[release] = await import(bundleOf(release));
  }
});

const NAMES = ['own', 'inherited', 'data', 'ghost', 'ghost_x', 'own_x'];
const spec = (...kinds: string[]) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    pattern: fc.oneof(fc.constantFrom(/^g/, /n/, /t/), fc.subarray(NAMES.slice(0, 4), { minLength: 1 })),
    isGuarded: fc.constantFrom(false, false, true),
  });
const stacks = (...kinds: string[]) =>
  fc.array(
    fc.record({
      release: fc.constantFrom('now', 'earlier'),
      specs: fc.array(spec(...kinds), { minLength: 1, maxLength: 2 }),
    }),
    { minLength: 2, maxLength: 3 },
  );

function attempt(work: () => unknown) {
  try {
    return work();
  } catch (error: any) {
    if (error.name === 'NoMethodError') return 'nothing';
    throw error;
  }
}

let isOpen = true;
function ruleFor(library: any, { kind, pattern, isGuarded }: any, id: string) {
  const options = isGuarded ? { when: () => isOpen } : {};
  const handler = ({ next }: any) => `${id}(${attempt(next)})`;
  if (kind === 'hide') return library.hide(pattern);
  if (kind === 'suffix') return library.suffix('_x', handler);
  return library[kind](pattern, kind === 'attribute' ? { get: () => id } : handler, options);
}

function classes(): any {
  class Parent {
    inherited() {
      return 'inherited';
    }
  }
  const Base = class extends Parent {};
  Object.assign(Base.prototype, { own: () => 'own', data: 1 });
  return Base;
}

/** What each release sees of an object, with the guards open, shut and open again. */
const look = (object: any) =>
  [true, false, true].map((open) => {
    isOpen = open;
    return NAMES.map((name) => ({
      name,
      in: name in object,
      read: typeof object[name] === 'function' ? object[name]() : object[name],
      sent: Object.values(releases).map(({ send }) => attempt(() => send(object, name))),
      explained: Object.values(releases).map(({ explain }) => explain(object, name).length > 0),
    }));
  });

/** Runs `scenario` on a stack from two releases, and on the same stack from this one alone. */
function agree(kinds: string[], scenario: (layers: { library: any; rules: any[] }[]) => unknown) {
  // One earlier release at a time: how those two stack on each other can no longer be changed.
  const property = fc.property(stacks(...kinds), fc.constantFrom('first', 'second'), (stack, earlier) => {
    const outcome = (only?: string) =>
      scenario(
        stack.map(({ release, specs }, depth) => {
          const library = releases[only ?? (release === 'now' ? release : earlier)];
          return {
            library,
            rules: specs.map((each, index) => ruleFor(library, each, `r${depth}${index}`)),
          };
        }),
      );
    expect(outcome()).toEqual(outcome('now'));
  });
  fc.assert(property, { seed: 9, numRuns: 600 });
}

describe('two releases stack as one does', () => {
  const KINDS = ['rule', 'rule', 'around', 'around', 'attribute', 'hide'];

  test('layers', () =>
    agree(KINDS, (layers) =>
      look(layers.reduce((under, { library, rules }) => library.dynamic(under, rules), new (classes())())),
    ));

  test('mixins', () => {
    function mix(Under: any, { library, rules }: any, depth: number, all: unknown[]) {
      if (library !== releases.now || depth === all.length - 1) return library.mixin(Under, rules);
      // Only this release lets a suffix reach subclasses. This is its mixin without that.
      const Patched = class extends Under {};
      library.patch(Patched.prototype, rules);
      return Patched;
    }
    agree([...KINDS, 'suffix'], (layers) => look(new (layers.reduce(mix, classes()))()));
  });

  test('layers over a patch', () =>
    agree(KINDS, ([lowest, ...layers]) => {
      const Base = classes();
      lowest.library.patch(Base.prototype, lowest.rules);
      return look(layers.reduce((under, { library, rules }) => library.dynamic(under, rules), new Base()));
    }));

  test.each(['oldest', 'newest'])('patches, which come off %s first and leave no trace', (order) =>
    agree([...KINDS, 'suffix'], (layers) => {
      const { prototype } = classes();
      const state = () => [Object.getPrototypeOf(prototype), Object.getOwnPropertyDescriptors(prototype)];
      const before = state();
      const patches = layers.map(({ library, rules }) => library.patch(prototype, rules));
      const seen = (order === 'oldest' ? patches : patches.reverse()).map(({ restore }) => {
        const found = look(Object.create(prototype));
        restore();
        return found;
      });
      expect(state()).toEqual(before);
      return seen;
    }),
  );
});

describe.each([
  ['first', 'now'],
  ['now', 'first'],
  ['second', 'now'],
  ['now', 'second'],
])('%s beneath %s', (under, over) => {
  test('#private fields work, `self` is the outer layer, and strictness and depth carry over', () => {
    const [lower, upper] = [releases[under], releases[over]];
    class Counter {
      #count = 0;
      add(body = () => 0) {
        return ++this.#count + body();
      }
    }
    const counter = new Counter();
    const base = lower.dynamic(
      counter,
      [lower.rule('me', ({ self }: any) => self), lower.around('add', lower.trackDepth)],
      { strict: true },
    );
    const top = upper.dynamic(base, [upper.suffix('_with_depth', upper.trackDepth)]);
    expect([top.add(), top.add_with_depth(upper.depth), top.me() === top]).toEqual([1, 4, true]);
    expect(() => top.other).toThrow('has no method "other"');
    expect(core.unwrap(top)).toBe(counter);
  });

  test('a patch beneath reaches a mixin above, coming and going', () => {
    const [lower, upper] = [releases[under], releases[over]];
    const Base = classes();
    const object = new (upper.mixin(Base, [upper.around(/./, ({ next }: any) => `(${next()})`)]))();
    const { restore } = lower.patch(Base.prototype, [lower.rule(/^say/, () => 'hi')]);
    expect(object.say()).toBe('(hi)');
    restore();
    expect('say' in object).toBe(false);
  });

  test('a refinement over a patch is seen only inside', () => {
    const [lower, upper] = [releases[under], releases[over]];
    const object = { f: () => 'f' };
    lower.patch(object, [lower.around('f', ({ next }: any) => `a${next()}`)]);
    const kept = upper.refine(object, [upper.around('f', ({ next }: any) => `b${next()}`)], () => {
      expect(object.f()).toBe('baf');
      return object.f;
    });
    expect([object.f(), kept()]).toEqual(['af', 'af']);
  });

  test('a rule of another release works, or is refused', () => {
    const [lower, upper] = [releases[under], releases[over]];
    const make = () =>
      upper.dynamic({ f: () => 'f', secret: 1 }, [
        lower.suffix('_x', ({ next }: any) => `x${next()}`),
        lower.around('f', ({ next }: any) => `a${next()}`),
        lower.rule('g', () => 'g'),
        lower.hide('secret'),
      ]);
    if (under !== 'now' || over === 'first') return expect(make).toThrow('must be a rule');
    const object = Object.freeze(make());
    expect([object.f_x(), object.g(), 'h_x' in object, Object.keys(object)]).toEqual([
      'xaf',
      'g',
      false,
      ['f'],
    ]);
  });
});

test.each(Object.keys(COMMITS))('deep stacks over and under the %s release', (release) => {
  const old = releases[release];
  const mark =
    (id: string) =>
    ({ next }: any) =>
      `${id}(${next()})`;
  const inner = old.dynamic({ f: () => 'f' }, [old.around('f', mark('under'))]);
  const client: any = core.deep({ inner }, [core.around(/./, mark('deep'))]);
  expect(old.dynamic(client.inner, [old.around('f', mark('over'))]).f()).toBe('over(deep(under(f)))');
});

test.each(Object.keys(COMMITS))('they stack when the %s release is loaded first, too', async (release) => {
  const program = `const old = await import('${bundleOf(release)}'); const now = await import('ghost-methods');
    const object = {};
    now.patch(object, [now.rule(/^say/, () => 'a')]);
    old.patch(object, [old.rule(/^say/, ({ next }) => next() + 'b')]);
    console.log(now.dynamic(object, [now.rule(/^say/, ({ next }) => next() + 'c')]).say());`;
  expect(await node(['--input-type=module', '-e', program])).toBe('abc\n');
});
