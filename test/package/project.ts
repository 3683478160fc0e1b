// Projects outside the checkout, as the package's users have them.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { expect, inject } from 'vitest';
import { read, run } from '../support/run.js';

/** The packed build. */
export const tarball = inject('tarball');

/** An empty project, which is removed when all the tests have run. */
export function newProject(type: 'module' | 'commonjs' = 'module', name = 'project'): string {
  const folder = mkdtempSync(join(dirname(tarball), `${name}-`));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type, private: true }));
  return folder;
}

export async function install(folder: string, ...packages: string[]): Promise<void> {
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages], folder);
}

/** A package at the version that the checkout's own tests use, for `install`. */
export const locked = (name: string) =>
  `${name}@${JSON.parse(read(`node_modules/${name}/package.json`)).version}`;

/** A program that a project has installed. */
export const bin = (folder: string, name: string) => join(folder, 'node_modules/.bin', name);

/** One script of a module and all that it imports from a project. */
export async function bundle(folder: string, contents: string, options?: BuildOptions): Promise<string> {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles, warnings } = await build({
    ...options,
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}
