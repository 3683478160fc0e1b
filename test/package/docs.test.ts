// The README, the docs and the examples, compiled as in a new project that has installed the packed build.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocks, compileAsNewProject, examples, read, writePrograms } from '../support/docs.js';
import { node, run, TSC } from '../support/run.js';

const folder = mkdtempSync(join(tmpdir(), 'ghost-methods-'));
afterAll(() => rmSync(folder, { recursive: true }));

// What the programs import, with its types, at the versions that the other tests use.
function importedPackages(): string[] {
  const code = [...blocks.map((block) => block.code), ...examples.map(read)].join('\n');
  const imported = Array.from(code.matchAll(/ from '((?:@[\w-]+\/)?[\w.-]+)/g), ([, name]) => name);
  return Object.keys(JSON.parse(read('package.json')).devDependencies)
    .filter((name) => ['node', ...imported].includes(name.replace('@types/', '')))
    .map((name) => `${name}@${JSON.parse(read(`node_modules/${name}/package.json`)).version}`);
}

beforeAll(async () => {
  const [{ filename }] = JSON.parse(await run('npm', ['pack', '--json', '--pack-destination', folder]));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  const packages = [`./${filename}`, 'typescript@7.1.2', ...importedPackages()];
  await run('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);
  writePrograms(join(folder, 'manual'));
});

// In `esnext.disposable`, an iterator that `Map` returns has a member that this one lacks.
const OLDER_TARGET = `import { around, patch } from 'ghost-methods';
  import 'ghost-methods/finders';
  import 'ghost-methods/mock';
  import 'ghost-methods/wrappers';
  export class Names extends Map<string, number> {
    keys(): IterableIterator<string> { return super.keys(); }
  }
  export async function stopped() {
    using _now = patch(Date, [around('now', () => 0)]);
    await using _parse = patch(Date, [around('parse', () => 0)]);
  }`;

describe.each([
  ['5.9', TSC],
  ['7', join(folder, 'node_modules/typescript/bin/tsc')],
])('TypeScript %s', (version, tsc) => {
  test('compiles them under the tsconfig that its tsc --init writes', async () => {
    expect(await node([tsc, '--version'])).toContain(`Version ${version}.`);
    expect(await compileAsNewProject(tsc, join(folder, 'manual'))).toBe('');
  });

  test('with target ES2021, using works, and the declarations leave iterators as they are', async () => {
    writeFileSync(join(folder, 'older.ts'), OLDER_TARGET);
    const compilerOptions = { strict: true, target: 'es2021', module: 'nodenext', types: [], noEmit: true };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['older.ts'] }));
    expect(await node([tsc, '--project', '.'], folder)).toBe('');
  });
});
