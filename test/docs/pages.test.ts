// The prose of the manual: its length and its links.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { countWords, total } from '../../scripts/words.js';
import { pages } from '../support/docs.js';
import { read, ROOT } from '../support/run.js';

test('the README and the docs have under 15,000 words outside code blocks', () => {
  expect(countWords('# One\n\n```ts\nnot this\n```\n\n| two | `three` |\n| --- | :-: |\n\n- four')).toBe(4);
  expect(total, '`npm run words` counts each page').toBeLessThan(15_000);
});

const anchorsOf = (page: string) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const isPacked = (path: string) => [...pages, 'docs', 'LICENSE'].includes(path) && existsSync(ROOT + path);

test.each(pages)('the links in %s lead somewhere in the installed package', (page) => {
  const broken = Array.from(read(page).matchAll(/\]\(([^)#\s]*)(?:#([^)]*))?\)/g)).filter(
    ([, file, anchor]) => {
      const path = file ? posix.join(posix.dirname(page), file) : page;
      return !isPacked(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
