// The packed package beside each version of Kysely that it supports. These tests need the npm registry.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, ROOT, run, TSC } from '../support/run.js';
import { install, newProject, tarball } from './project.js';

const DRIVERS = ['libsql@0.5.29', '@electric-sql/pglite@0.6.3', '@types/node@20.19.43'];
const ANSWERS = [['a', null], 2, 1, 1];

/** A new project with these packages, in which these files of the consumer have been compiled. */
async function project(files: string[], ...packages: string[]) {
  const folder = newProject();
  for (const file of files) cpSync(`${ROOT}test/package/kysely-consumer/${file}`, join(folder, file));
  await install(folder, tarball, ...DRIVERS, ...packages);
  await node([TSC, '--init'], folder);
  expect(await node([TSC, '--types', 'node'], folder)).toBe('');
  return folder;
}

const lines = (printed: string) =>
  printed
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('Kysely 0.27 is refused at set-up', async () => {
  const folder = newProject();
  await install(folder, tarball, 'libsql@0.5.29', 'kysely@0.27.6');
  const program = `import { columnsOf, kyselySource } from 'ghost-methods/kysely';
    import { Kysely, SqliteDialect } from 'kysely';
    import Database from 'libsql';
    const db = new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:') }) });
    try { kyselySource(db, 'homes', ['id']); } catch (error) { console.log(String(error)); }
    await columnsOf(db, 'homes').catch((error) => console.log(String(error)));`;
  expect((await node(['--input-type=module', '--eval', program], folder)).trim().split('\n')).toEqual([
    'TypeError: kyselySource needs Kysely 0.28 or later, and this one is older',
    'TypeError: columnsOf needs Kysely 0.28 or later, and this one is older',
  ]);
});

// Up to 0.28.2, a query's id is passed beside it.
test.each(['0.28.0', '0.28.2', '0.28.21'])('Kysely %s, on SQLite and PostgreSQL', async (version) => {
  const folder = await project(['queries.ts', 'plugins.ts'], `kysely@${version}`);
  expect(lines(await node(['plugins.js'], folder))).toEqual([
    ANSWERS,
    ANSWERS,
    [[{ id: 4, tenantId: 2 }], [true]],
  ]);
});

test('Kysely 0.29 on Node 24, with ReadonlyKysely, and by require', async () => {
  const folder = await project(['queries.ts', 'readonly.ts'], 'kysely@0.29.10', 'node@24.21.0');
  const node24 = (...args: string[]) => run(join(folder, 'node_modules/.bin/node'), args, folder);
  expect(await node24('--version')).toMatch(/^v24\./);
  expect(lines(await node24('readonly.js'))).toEqual([ANSWERS, ANSWERS, ['c', 3]]);
  expect(await node24('-p', "typeof require('ghost-methods/kysely').kyselySource")).toBe('function\n');
});
