// Checked against the built package: a user's declaration file may name only what the package exports.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { node, ROOT, TSC } from '../../support/run.js';

const PROGRAM = `import { around, chain, deep, dynamic, type Handler, hide, type Pattern, suffix, template } from 'ghost-methods';
  declare const handler: Handler;
  interface Routes { users: { list(): void }; parent: Routes }

  export const logged = <const Given extends Pattern>(pattern: Given) => around(pattern, handler as never);
  export const loggedOn = <Target extends object>(target: Target, name: keyof Target & string) =>
    dynamic(target, [around(name, handler as never)]);
  export const hidden = hide(template('{table}.purge', { table: ['user', 'post'] }));
  export const client = <Shape>() => chain<Shape>(() => {});
  export const retrying = <Target extends object>(target: Target) => deep(target, [suffix('Again', handler)]);
  export const api = retrying(client<Routes>());
  export const { users, parent } = api;`;

test('generic code that makes rules, chains and deep layers can be exported with declaration on', async () => {
  const folder = `${ROOT}.tmp/core-declarations/`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}index.ts`, PROGRAM);
  const flags =
    '--declaration --emitDeclarationOnly --strict --skipLibCheck --module nodenext --target es2022';
  expect(await node([TSC, ...flags.split(' '), `${folder}index.ts`])).toBe('');
  const written = readFileSync(`${folder}index.d.ts`, 'utf8');
  const modules = Array.from(written.matchAll(/(?:import\(|from )["'](.*?)["']/g), ([, path]) => path);
  expect(new Set(modules)).toEqual(new Set(['ghost-methods']));
});
