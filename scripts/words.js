// Prints how many words each page of the manual has outside code blocks: npm run words
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);

/** The marks of tables, lists and headings are not words. */
export const countWords = (markdown) =>
  markdown
    .replace(/^ *```[^]*?^ *```/gm, '')
    .split(/\s+/)
    .filter((word) => /[^|:#>*-]/.test(word)).length;

const pages = ['README.md', ...readdirSync(new URL('docs', root)).map((file) => `docs/${file}`)];
const counts = pages.map((page) => [page, countWords(readFileSync(new URL(page, root), 'utf8'))]);

export const total = counts.reduce((sum, [, count]) => sum + count, 0);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [page, count] of [...counts, ['in all', total]]) console.log(String(count).padStart(6), page);
}
