// The programs that users read: the code blocks of the pages and of doc comments, and the examples.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, read, ROOT } from './run.js';

const filesIn = (folder: string) =>
  readdirSync(ROOT + folder, { recursive: true, encoding: 'utf8' }).map((file) => `${folder}/${file}`);

/** The pages that the package ships. */
export const pages = [
  'README.md',
  ...filesIn('docs'),
  ...JSON.parse(read('package.json')).files.filter((path: string) => path.endsWith('.md')),
];
export const examples = filesIn('examples');

/** The Markdown under each `@example` in the source. */
export const exampleTags = filesIn('src')
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({
    path,
    texts: (read(path).match(/^ *\/\*\*[^]*?\*\//gm) ?? []).flatMap((comment) =>
      comment
        .replace(/^ *\*(?: |$)/gm, '')
        .split(/@example\b/)
        .slice(1),
    ),
  }));

const documents = [
  ...pages.map((path) => ({ path, text: read(path) })),
  ...exampleTags.map(({ path, texts }) => ({ path, text: texts.join('\n') })),
];

export const blocks = documents.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), ([, code], index) => {
    const runner = code
      .match(/from '(?:(vitest)|@(jest)\/globals)'/)
      ?.slice(1)
      .join('');
    // A module that uses a runner and has no test is only compiled.
    const hasTest = runner && /^(test|it|describe)\b/m.test(code);
    return {
      code,
      runner,
      hasTest,
      file: `${path.replace(/\W/g, '-')}-${index + 1}${hasTest ? `.${runner}` : ''}.ts`,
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
