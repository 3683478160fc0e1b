// The packed build on each runtime that it claims. These tests need the npm registry and Chromium.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, run } from '../support/run.js';
import { SMOKE, WITH_PEERS } from './expected.js';
import { bin, bundle, install, locked, newProject, tarball } from './project.js';

const RUNTIMES = ['node@24.21.0', 'bun@1', 'deno@2.9.6', 'workerd@1.20261117.1'];

// Without AsyncLocalStorage, depth follows synchronous nesting only.
const SYNCHRONOUS = { ...SMOKE, depthAfterAwait: 0 };

const folder = newProject();
beforeAll(async () => {
  cpSync(`${ROOT}test/package/consumer`, folder, { recursive: true });
  await install(folder, tarball, ...RUNTIMES, locked('kysely'), locked('@vitest/spy'));
});

test.each([
  ['this Node', process.execPath, [], process.version],
  ['Node 24', bin(folder, 'node'), [], 'v24.'],
  ['Bun', bin(folder, 'bun'), [], '1.'],
  ['Deno', bin(folder, 'deno'), ['run', '--allow-read=.'], 'deno 2.'],
])('it runs in %s', async (_, program, flags, version) => {
  const output = async (file: string) => JSON.parse(await run(program, [...flags, file], folder));
  expect((await run(program, ['--version'])).slice(0, version.length)).toBe(version);
  expect([await output('by-import.js'), await output('by-require.cjs')]).toEqual([SMOKE, SMOKE]);
  expect(await output('with-peers.js')).toEqual(WITH_PEERS);
});

test("Node 24's own using and await using dispose of a wrapped object with a #private field", async () => {
  const both = ['closed', 'closed later'];
  expect(JSON.parse(await run(bin(folder, 'node'), ['using.js'], folder))).toEqual({
    dynamic: both,
    around: both,
    onTarget: both,
    spy: both,
  });
});

test.each([
  ['nodejs_compat', '2025-10-01', ['nodejs_compat'], SMOKE],
  ['a date from which that flag is the default', '2026-08-04', [], SMOKE],
  ['nodejs_als alone', '2025-10-01', ['nodejs_als'], SYNCHRONOUS],
  ['no flag and no FinalizationRegistry', '2024-09-23', [], SYNCHRONOUS],
])('it runs in workerd with %s', async (_, date, flags, expected) => {
  const conditions = ['workerd', 'worker', 'browser'];
  const script = await bundle(folder, "export { default } from './worker.js';", { conditions });
  writeFileSync(join(folder, 'worker.bundle.js'), script);
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "main.js", esModule = embed "worker.bundle.js")],
      compatibilityDate = "${date}",
      compatibilityFlags = ${JSON.stringify(flags)},
    ))]);`,
  );
  expect(JSON.parse(await run(bin(folder, 'workerd'), ['test', 'config.capnp'], folder))).toEqual(expected);
});

test('it runs in Chromium, bundled with no configuration, where eval is forbidden', async () => {
  const script = await bundle(
    folder,
    `import './by-import.js'; import './with-peers.js';
      try { (0, eval)('1'); } catch (error) { console.log(JSON.stringify(error.name)); }`,
  );
  const server = createServer(({ url }, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript');
    response.end(url === '/' ? '<script type="module" src="/main.js"></script>' : script);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const executablePath = process.env
    .PATH!.split(delimiter)
    .map((path) => join(path, 'chromium'))
    .find(existsSync);
  expect(executablePath, 'chromium must be on the PATH').toBeDefined();
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const printed: unknown[] = [];
    page.on('console', (message) => message.type() === 'log' && printed.push(JSON.parse(message.text())));
    page.on('pageerror', (error) => printed.push(error));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const expected = ['EvalError', SYNCHRONOUS, WITH_PEERS];
    await expect.poll(() => new Set(printed), { timeout: 30_000 }).toEqual(new Set(expected));
  } finally {
    await browser.close();
    server.close();
  }
});
