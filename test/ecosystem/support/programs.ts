import { node, ROOT, run } from '../../support/run.js';

export const FOLDER = `${ROOT}test/ecosystem/`;

/** What a module prints in a Node of its own. */
export const inNode = async (source: string, ...flags: string[]) =>
  (await node([...flags, '--input-type=module', '--eval', source], FOLDER)).trim();

/** What a module prints in Bun. */
export const inBun = async (source: string) =>
  (await run(`${FOLDER}node_modules/.bin/bun`, ['--no-install', '--eval', source], FOLDER)).trim();
