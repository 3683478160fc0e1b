// The README, the docs and the examples, compiled as in a new project that has installed the packed build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { blocks, compileAsNewProject, examples, writePrograms } from '../support/docs.js';
import { node, read, TSC } from '../support/run.js';
import { install, locked, newProject, tarball } from './project.js';

const folder = newProject();

// What the programs import, with its types, at the versions that the other tests use.
function importedPackages(): string[] {
  const code = [...blocks.map((block) => block.code), ...examples.map(read)].join('\n');
  const imported = Array.from(code.matchAll(/ from '((?:@[\w-]+\/)?[\w.-]+)/g), ([, name]) => name);
  return Object.keys(JSON.parse(read('package.json')).devDependencies)
    .filter((name) => ['node', ...imported].includes(name.replace('@types/', '')))
    .map(locked);
}

beforeAll(async () => {
  await install(folder, tarball, 'typescript@7.1.2', ...importedPackages());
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
