// The package as its users get it: installed outside the checkout. These tests need the npm registry and Chromium.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { node, ROOT, run, TSC } from '../support/run.js';

const SMOKE = {
  layers: ['HI', 'hi', true, false, 'IT'],
  awaited: true,
  slots: [2, '/a', 1],
  mixin: ['hi', 1, 1],
  frozen: '{"a":1}',
  patch: ['static', false],
  refine: ['fake', 'real'],
  finders: ['bob', 1],
  depth: 2,
  depthAfterAwait: 1,
  mocker: 'function',
};
const WITH_PEERS = ['select "t"."id" from "t" where "t"."id" > ?', 'ann'];
const TOOLS = ['node@24', 'bun@1', 'typescript@7', 'kysely@0.28', 'vitest@4.1.12'];

const temporary = mkdtempSync(join(tmpdir(), 'ghost-methods-'));
afterAll(() => rmSync(temporary, { recursive: true }));

async function consumer(name: string, ...packages: string[]) {
  const folder = join(temporary, name);
  cpSync(`${ROOT}test/package/consumer`, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  await run('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);
  return folder;
}

let tarball: string;
beforeAll(async () => {
  const [{ filename }] = JSON.parse(await run('npm', ['pack', '--json', '--pack-destination', temporary]));
  tarball = join(temporary, filename);
});

test('publint and attw pass', async () => {
  expect(await run('npx', ['publint', '--strict', tarball])).toContain('All good');
  expect(await run('npx', ['attw', tarball])).toContain('No problems found');
});

test.each([
  ['tarball', () => tarball],
  ['git URL', () => `git+${pathToFileURL(ROOT).href}`],
])('from a %s, it runs by import and by require with neither peer installed', async (name, source) => {
  const folder = await consumer(name.replace(' ', '-'), source());
  expect(['kysely', 'vitest'].filter((peer) => existsSync(join(folder, 'node_modules', peer)))).toEqual([]);
  for (const file of ['by-import.js', 'by-require.cjs'])
    expect(JSON.parse(await node([file], folder))).toEqual(SMOKE);
  expect(JSON.parse(await node(['both-builds.js'], folder))).toEqual([true, 'ab1', true, 'cx', true]);
});

describe('with its peers', () => {
  let folder: string;
  beforeAll(async () => void (folder = await consumer('full', tarball, ...TOOLS)));
  const bin = (name: string) => join(folder, 'node_modules/.bin', name);

  async function bundle(contents: string, minify = false) {
    const stdin = { contents, resolveDir: folder };
    const { outputFiles, warnings } = await build({
      stdin,
      bundle: true,
      format: 'esm',
      minify,
      write: false,
    });
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  }

  test.each([
    ['this Node', () => process.execPath, process.version],
    ['Node 24', () => bin('node'), 'v24.'],
    ['Bun', () => bin('bun'), '1.'],
  ])('it runs in %s', async (_, program, version) => {
    const output = async (file: string) => JSON.parse(await run(program(), [file], folder));
    expect((await run(program(), ['--version'])).slice(0, version.length)).toBe(version);
    expect([await output('by-import.js'), await output('by-require.cjs')]).toEqual([SMOKE, SMOKE]);
    expect(await output('with-peers.js')).toEqual(WITH_PEERS);
  });

  test('it runs in Chromium, bundled with no configuration, where eval is forbidden', async () => {
    const script = await bundle(`import './by-import.js'; import './with-peers.js';
      try { (0, eval)('1'); } catch (error) { console.log(JSON.stringify(error.name)); }`);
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
      // A browser has no AsyncLocalStorage, so depth follows synchronous nesting only.
      const expected = ['EvalError', { ...SMOKE, depthAfterAwait: 0 }, WITH_PEERS];
      await expect.poll(() => new Set(printed), { timeout: 30_000 }).toEqual(new Set(expected));
    } finally {
      await browser.close();
      server.close();
    }
  });

  describe.each([
    ['5.9', () => [process.execPath, TSC]],
    ['7', () => [process.execPath, bin('tsc')]],
  ])('TypeScript %s', (version, command) => {
    test.each([
      ['nodenext', 'nodenext', 'typed.ts'],
      ['nodenext', 'nodenext', 'typed.cts'],
      ['bundler', 'preserve', 'typed.ts'],
    ])('compiles a consumer with %s resolution (%s, %s)', async (moduleResolution, module, file) => {
      const [program, tsc] = command();
      expect(await run(program, [tsc, '--version'], folder)).toContain(`Version ${version}.`);
      writeFileSync(join(folder, file), readFileSync(`${ROOT}test/package/consumer/typed.ts`));
      const compilerOptions = {
        strict: true,
        target: 'es2022',
        module,
        moduleResolution,
        types: [],
        declaration: true,
        outDir: 'out',
      };
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
      expect(await run(program, [tsc, '-p', '.'], folder)).toBe('');
    });
  });

  test('its Vitest entry runs under Vitest', async () => {
    cpSync(`${ROOT}examples/mocks.test.ts`, join(folder, 'mocks.test.ts'));
    rmSync(join(folder, 'tsconfig.json'), { force: true });
    expect(await node([bin('vitest'), 'run', 'mocks.test.ts'], folder)).toContain('2 passed');
  });

  test('dynamic and rule take at most 7,700 bytes, and nothing from the other entry points', async () => {
    const entry = "export { dynamic, rule } from 'ghost-methods';";
    const { length } = gzipSync(await bundle(entry, true), { level: 9 });
    console.log(`dynamic and rule: ${length} bytes`);
    expect(length).toBeLessThanOrEqual(7700);
    const foreign = /find_by|calledWith|AsyncLocalStorage|memoize|Arrangement|showThrough|both spell/;
    expect(await bundle(entry)).not.toMatch(foreign);
    for (const other of ['ghost-methods', 'ghost-methods/finders'])
      expect(await bundle(`export * from '${other}';`)).toMatch(foreign);
  });
});
