import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** A file of the checkout. */
export const read = (path: string) => readFileSync(ROOT + path, 'utf8');

/** Runs a program and gives what it printed. If it fails, the error has all of its output. */
export function run(program: string, args: string[], cwd = ROOT): Promise<string> {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Runs this Node. */
export const node = (args: string[], cwd?: string) => run(process.execPath, args, cwd);

export const TSC = `${ROOT}node_modules/typescript/bin/tsc`;
