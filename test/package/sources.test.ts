// The packed package beside Drizzle, and beside MongoDB's driver, each without the other peers.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, ROOT, TSC } from '../support/run.js';
import { install, locked, newProject, tarball } from './project.js';

const { TEST_MONGODB_URL } = process.env;

/** A new project with these packages and this file of the consumer. */
async function project(type: 'module' | 'commonjs', file: string, packages: string[]) {
  const folder = newProject(type);
  cpSync(`${ROOT}test/package/sources-consumer/${file}`, join(folder, file));
  await install(folder, tarball, ...['@types/node', ...packages].map(locked));
  await node([TSC, '--init'], folder);
  return folder;
}

describe.each(['module', 'commonjs'] as const)('in a project of the type %s', (type) => {
  // With that option, a CommonJS file can have no `import`.
  const compile = (folder: string) =>
    node([TSC, '--types', 'node', '--verbatimModuleSyntax', String(type === 'module')], folder);

  test('Drizzle compiles and runs', async () => {
    const folder = await project(type, 'drizzle.ts', ['drizzle-orm', '@electric-sql/pglite']);
    expect(await compile(folder)).toBe('');
    expect(JSON.parse(await node(['drizzle.js'], folder))).toEqual([[new Date(0).toJSON(), null], 0, 1]);
  });

  describe('MongoDB', () => {
    let folder: string;
    let messages: string;
    beforeAll(async () => {
      folder = await project(type, 'mongodb.ts', ['mongodb']);
      messages = await compile(folder);
    });

    test('compiles and loads', async () => {
      expect([messages, await node(['mongodb.js'], folder)]).toEqual(['', '']);
    });

    test.runIf(TEST_MONGODB_URL)('runs', async () => {
      expect(JSON.parse(await node(['mongodb.js', TEST_MONGODB_URL!], folder))).toEqual(['Oslo', 1, 1]);
    });
  });
});
