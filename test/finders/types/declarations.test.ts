// Checked against the built package: a user's declaration file must name finders, and never write them out.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { node, ROOT, TSC } from '../../support/run.js';

const PROGRAM = `import { dynamic, mixin } from 'ghost-methods';
  import { finderRule, finders } from 'ghost-methods/finders';
  import { kyselySource } from 'ghost-methods/kysely';
  import type { Kysely } from 'kysely';

  type Row = { id: number } & Record<\`note\${1 | 2 | 3 | 4 | 5 | 6}\`, string>;
  const fields = ['id', 'note1', 'note2', 'note3', 'note4', 'note5', 'note6'] as const;
  class Base {
    constructor(readonly db: Kysely<{ t: Row }>, readonly rows: Row[]) {}
  }
  export class InSql extends mixin(Base, [finderRule((self) => kyselySource(self.db, 't', fields), { fields })]) {
    page(orderBy: string) {
      return this.findPageById(1, { orderBy });
    }
  }
  export const asRule = finderRule((self: Base) => self.rows, { fields, style: 'camel', writable: true });
  export class InMemory extends mixin(Base, [asRule]) {}
  export const layered = (base: Base) => dynamic(base, [asRule]);
  export const read = (rows: Row[]) => finders(rows, { style: 'snake', read: { size: (row) => row.note1.length } });`;

test('a class with a function for its source can be exported with declaration on', async () => {
  const folder = `${ROOT}.tmp/declarations/`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}index.ts`, PROGRAM);
  const flags =
    '--declaration --emitDeclarationOnly --strict --skipLibCheck --module nodenext --target es2022';
  expect(await node([TSC, ...flags.split(' '), `${folder}index.ts`])).toBe('');
  const written = readFileSync(`${folder}index.d.ts`, 'utf8');
  expect(written).toContain('class InSql');
  expect(written).not.toMatch(/findBy|find_by/);
});
