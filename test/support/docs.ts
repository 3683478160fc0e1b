// The programs that users read: the code blocks of the README and the docs, and the examples.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, ROOT } from './run.js';

export const read = (path: string) => readFileSync(ROOT + path, 'utf8');
const filesIn = (folder: string) => readdirSync(ROOT + folder).map((file) => `${folder}/${file}`);

export const pages = ['README.md', ...filesIn('docs')];
export const examples = filesIn('examples');

export const blocks = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```ts\n([^]*?)^```/gm), ([, code], index) => {
    const runner = code
      .match(/from '(?:(vitest)|@(jest)\/globals)'/)
      ?.slice(1)
      .join('');
    // A module that uses a runner and has no test is only compiled.
    const hasTest = runner && /^test\(/m.test(code);
    return {
      code,
      runner,
      hasTest,
      file: `${page.replace(/\W/g, '-')}-${index + 1}${hasTest ? `.${runner}` : ''}.ts`,
    };
  }),
);

/** Puts each code block in a file of its own, beside a copy of the examples. */
export function writePrograms(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { file, code } of blocks) writeFileSync(join(folder, file), code);
  cpSync(`${ROOT}examples`, join(folder, 'examples'), { recursive: true });
}

/** Checks a folder under the tsconfig that this compiler writes for a new project, with Node's types added. */
export async function compileAsNewProject(tsc: string, folder: string): Promise<string> {
  rmSync(join(folder, 'tsconfig.json'), { force: true });
  await node([tsc, '--init'], folder);
  return node([tsc, '--project', '.', '--types', 'node', '--noEmit'], folder);
}
