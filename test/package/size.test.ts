// What the packed build adds to a user's bundle. These tests need the npm registry.
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { node, ROOT } from '../support/run.js';
import { bundle, install, newProject, tarball } from './project.js';

const folder = newProject();
beforeAll(() => install(folder, tarball));

const importing = (names: string) => `export { ${names} } from 'ghost-methods';`;

/** The names at the top of a bundle, less the numbers that a bundler adds to tell two apart. */
const declaredIn = (script: string) =>
  Array.from(script.matchAll(/^(?:async )?(?:function\*?|var|class) ([\w$]+?)\d*\b/gm), ([, name]) => name);

// These keep the sizes from growing. bench/README.md has the targets.
test.each([
  ['dynamic, rule', 8150],
  ['chain', 1500],
])('importing %s takes at most %i bytes, minified and gzipped', async (names, most) => {
  const { length } = gzipSync(await bundle(folder, importing(names), { minify: true }), { level: 9 });
  console.log(`${names}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(most);
});

test('dynamic and rule bring nothing of the other entry points, of patch or of templates', async () => {
  const foreign = /find_by|calledWith|AsyncLocalStorage|memoize|Arrangement|showThrough|both spell/;
  expect(await bundle(folder, importing('dynamic, rule'))).not.toMatch(foreign);
  for (const other of ['ghost-methods', 'ghost-methods/finders'])
    expect(await bundle(folder, `export * from '${other}';`)).toMatch(foreign);
});

test.each(['deep', 'chain', 'forward', 'ghostsOf'])('no other export brings %s', async (name) => {
  const all = (await node(['--print', "Object.keys(require('ghost-methods')).join()"], folder)).trim();
  const others = all.split(',').filter((other) => other !== name);
  expect(declaredIn(await bundle(folder, importing(all)))).toContain(name);
  expect(declaredIn(await bundle(folder, importing(others.join())))).not.toContain(name);
});

// A bundler drops an unused source file whole. The build joins the files, so there a call at the top of one stays,
// with all that it names, unless it is marked `@__PURE__`.
test.each(['dynamic, rule', 'chain'])(
  'importing %s brings no part of a file that it does not use',
  async (names) => {
    const used = declaredIn(await bundle(ROOT, `export { ${names} } from './src/index.ts';`));
    const brought = declaredIn(await bundle(folder, importing(names)));
    expect(brought.filter((name) => !used.includes(name))).toEqual([]);
    expect(brought).toEqual(expect.arrayContaining(names.split(', ')));
  },
);
