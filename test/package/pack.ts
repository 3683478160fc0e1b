// Packs the package once, for all the test files, into a temporary folder that also holds their projects.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { run } from '../support/run.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export async function setup({ provide }: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'ghost-methods-'));
  const [{ filename }] = JSON.parse(await run('npm', ['pack', '--json', '--pack-destination', folder]));
  provide('tarball', join(folder, filename));
  return () => rmSync(folder, { recursive: true });
}
