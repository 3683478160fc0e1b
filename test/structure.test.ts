// The shape of src, as docs/architecture.md draws it. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from './support/run.js';

const files = readdirSync(`${ROOT}src`, { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.[cm]?ts$/.test(file))
  .map((file) => file.replaceAll('\\', '/'));

const importsOf = (file: string) =>
  ts
    .preProcessFile(readFileSync(`${ROOT}src/${file}`, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/js$/, 'ts'));

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const edges = [...graph].flatMap(([from, imports]) => imports.map((to) => [from, to]));

function circleIn(imports: Map<string, string[]>) {
  const cleared = new Set<string>();
  function visit(file: string, path: string[]): string[] | undefined {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file)!) {
      const circle = visit(next, [...path, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  }
  return [...imports.keys()].map((file) => visit(file, [])).find(Boolean);
}

test('no file imports itself by way of others', () => {
  expect(circleIn(graph)).toBeUndefined();
  expect(circleIn(new Map([...graph, ['core/support/check.ts', ['index.ts']]]))).toContain('index.ts');
});

const isCompat = (file: string) => file.startsWith('core/compat/');

test('each folder of the core imports only from those below it', () => {
  // `proxy`, `in-place` and `chain` are side by side, and the core's loose files are on top.
  const heights: Record<string, number> = {
    support: 0,
    types: 1,
    dispatch: 2,
    proxy: 3,
    'in-place': 3,
    chain: 3,
    rules: 4,
    deep: 5,
  };
  const folderOf = (file: string) => posix.dirname(file).split('/')[1];
  const heightOf = (file: string) => (file.startsWith('core/') ? (heights[folderOf(file)] ?? 6) : 7);
  const inCore = edges.filter((edge) => edge[0].startsWith('core/') && !edge.some(isCompat));
  expect(
    inCore.filter(([from, to]) => folderOf(from) !== folderOf(to) && heightOf(to) >= heightOf(from)),
  ).toEqual([]);
});

test('stacking on earlier releases is behind three entry points', () => {
  const entered = new Set(
    edges.filter(([from, to]) => isCompat(to) && !isCompat(from)).map(([, to]) => posix.basename(to)),
  );
  expect([...entered].sort()).toEqual(['answers.ts', 'hosts.ts', 'layers.ts']);
});

const ofUses = edges.filter(([from]) => from.includes('/') && !from.startsWith('core/'));

test('finders, wrappers and mocks reach the core through its public API, extension.ts and support', () => {
  const reached = new Set(ofUses.map(([, to]) => to).filter((to) => /^core\/(?!support\/)/.test(to)));
  expect([...reached]).toEqual(['core/extension.ts']);
});

test('one use imports another only where it is built on it', () => {
  const useOf = (file: string) => file.split('/')[0];
  const between = ofUses
    .filter(([from, to]) => ![useOf(from), 'core', 'index.ts'].includes(useOf(to)))
    .map(([from, to]) => `${useOf(from)} → ${useOf(to)}`);
  const allowed = [
    'kysely → finders',
    'vitest → mock',
    'jest → mock',
    'sql → finders',
    'kysely → sql',
    'drizzle → sql',
    'drizzle → finders',
    'mongodb → finders',
  ];
  expect(between.filter((pair) => !allowed.includes(pair))).toEqual([]);
});
