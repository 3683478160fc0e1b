// The package as its users get it: installed outside the checkout. These tests need the npm registry.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { node, read, ROOT, run } from '../support/run.js';
import { SMOKE } from './expected.js';
import { bin, install, locked, newProject, tarball } from './project.js';

const PEERS = Object.keys(JSON.parse(read('package.json')).peerDependencies);

test('publint and attw pass', async () => {
  expect(await run('npx', ['publint', '--strict', tarball])).toContain('All good');
  expect(await run('npx', ['attw', tarball])).toContain('No problems found');
});

test.each([
  ['tarball', tarball],
  ['git URL', `git+${pathToFileURL(ROOT).href}`],
])('from a %s, it runs by import and by require with no peer installed', async (_, source) => {
  const folder = newProject();
  cpSync(`${ROOT}test/package/consumer`, folder, { recursive: true });
  await install(folder, source);
  expect(PEERS.filter((peer) => existsSync(join(folder, 'node_modules', peer)))).toEqual([]);
  for (const file of ['by-import.js', 'by-require.cjs'])
    expect(JSON.parse(await node([file], folder))).toEqual(SMOKE);
  expect(JSON.parse(await node(['both-builds.js'], folder))).toEqual([true, 'ab1', true, 'cx', true]);
});

test('its Vitest entry runs under Vitest', async () => {
  const folder = newProject();
  await install(folder, tarball, locked('vitest'));
  cpSync(`${ROOT}examples/mocks.test.ts`, join(folder, 'mocks.test.ts'));
  expect(await node([bin(folder, 'vitest'), 'run'], folder)).toContain('2 passed');
});
