import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from '../../support/run.js';
import { FOLDER } from './programs.js';

/** Puts a built package beside the others, so that tests and the programs they start import it as users do. */
function installBuild() {
  // To compare two releases, name the folder of a built checkout in TEST_BUILD.
  const build = resolve(ROOT, process.env.TEST_BUILD ?? '.');
  const folder = `${FOLDER}node_modules/ghost-methods`;
  rmSync(folder, { recursive: true, force: true });
  for (const path of ['dist', 'package.json']) {
    cpSync(`${build}/${path}`, `${folder}/${path}`, { recursive: true });
  }
}

function installBun() {
  if (spawnSync(`${FOLDER}node_modules/.bin/bun`, ['--version']).status === 0) return;
  execFileSync('npm', ['rebuild', 'bun', '--ignore-scripts=false'], { cwd: FOLDER });
}

/** Writes the client for a schema, where that says. */
export function generatePrismaClient(schema: string) {
  const env = {
    ...process.env,
    // Generating needs no engine, but Prisma downloads one unless this names an executable file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    // No telemetry and no check for updates.
    CHECKPOINT_DISABLE: '1',
  };
  const args = ['generate', '--no-hints', '--schema', schema];
  execFileSync(`${FOLDER}node_modules/.bin/prisma`, args, { cwd: FOLDER, env, stdio: 'pipe' });
}

export function setup() {
  installBuild();
  installBun();
  generatePrismaClient('support/schema.prisma');
}
