import { cpSync, rmSync } from 'node:fs';
import { ROOT } from '../../support/run.js';

/** Puts the built package beside the others, so that tests and the programs they start import it as users do. */
export function setup() {
  const folder = `${ROOT}test/ecosystem/node_modules/ghost-methods`;
  rmSync(folder, { recursive: true, force: true });
  for (const path of ['dist', 'package.json']) cpSync(ROOT + path, `${folder}/${path}`, { recursive: true });
}
