// The packed declarations under each compiler and kind of module, with no `skipLibCheck`. These tests need the npm registry.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, read, ROOT, TSC } from '../support/run.js';
import { bin, install, locked, newProject, tarball } from './project.js';

const { exports, peerDependencies } = JSON.parse(read('package.json'));
const ENTRIES = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `ghost-methods${path.slice(1)}`);

const folder = newProject();
beforeAll(async () => {
  await install(
    folder,
    tarball,
    'typescript@7',
    ...[...Object.keys(peerDependencies), '@types/node'].map(locked),
  );
  for (const file of ['typed.ts', 'typed.cts'])
    cpSync(`${ROOT}test/package/consumer/typed.ts`, join(folder, file));
  const imports = ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}';`);
  writeFileSync(join(folder, 'entries.cts'), imports.join('\n'));
});

describe.each([
  ['5.9', TSC],
  ['7', bin(folder, 'tsc')],
])('TypeScript %s', (version, tsc) => {
  function compile(file: string, options: object) {
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      types: [],
      declaration: true,
      outDir: 'out',
      ...options,
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
    return node([tsc, '--project', '.'], folder);
  }

  test('is the compiler that runs', async () => {
    expect(await node([tsc, '--version'], folder)).toContain(`Version ${version}.`);
  });

  test.each([
    ['nodenext', 'nodenext', 'typed.ts'],
    ['nodenext', 'nodenext', 'typed.cts'],
    ['node16', 'node16', 'typed.cts'],
    ['bundler', 'preserve', 'typed.ts'],
    // TypeScript 7 has dropped it.
    ...(version === '5.9' ? [['node10', 'commonjs', 'typed.cts']] : []),
  ])('compiles a consumer with %s resolution (%s, %s)', async (moduleResolution, module, file) => {
    expect(await compile(file, { module, moduleResolution })).toBe('');
  });

  test('finds no fault in any entry from CommonJS with module node16', async () => {
    const options = { module: 'node16', types: ['node'], listFiles: true, noEmit: true };
    const lines = (await compile('entries.cts', options).catch((error) => error.message)).split('\n');
    // The declarations of some peers have errors of their own here.
    const isOfPeer = (line: string) => /^node_modules\/(?!ghost-methods\/|type-fest\/)/.test(line);
    expect(lines.filter((line: string) => /error TS/.test(line) && !isOfPeer(line))).toEqual([]);

    const checked = lines.map((line: string) => line.split('/node_modules/ghost-methods/')[1]);
    const declared = Object.values<any>(exports).flatMap((entry) => entry.require?.types.slice(2) ?? []);
    expect(checked).toEqual(expect.arrayContaining(declared));
  });
});
