// What finder and mock types cost the compiler. Each case is a small program, checked against the built declarations.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const folder = fileURLToPath(new URL('../.tmp/', import.meta.url));

function finders(width, extra = '') {
  const types = ['string', 'number', 'string | null', 'Date', 'boolean'];
  const fields = Array.from({ length: width }, (_, index) => `someField${index}: ${types[index % 5]};`);
  return `import { finders } from 'ghost-methods/finders';
    declare const rows: { ${fields.join(' ')} }[];
    const table = finders(rows, { names: ['findAllBySomeField0AndSomeField1GtOrderBySomeField3Desc'] });
    table.findAllBySomeField0AndSomeField1GtOrderBySomeField3Desc('a', 1);
    table.find_by_some_field0('a');
    table.countBySomeField1Between(1, 2);
    table.search({ some_field2_containing: 'a' }, { orderBy: 'some_field1_desc' });
    ${width <= 40 ? "table.get_by_some_field0_and_some_field4('a', true);" : ''}
    // @ts-expect-error
    table.find_by_some_field1('a');
    ${extra}`;
}

const SUFFIXED = `import { dynamic, suffix } from 'ghost-methods';
  dynamic(table, [suffix('_again', ({ next }) => next())]).find_by_some_field0_again('a');`;

const DEEP_MOCK = `import { mockDeep } from 'ghost-methods/vitest';
  import type { Kysely } from 'kysely';
  type Db = Kysely<{ users: { id: number; email: string } }>;
  const db = mockDeep<Db>();
  db.introspection.getTables.mockResolvedValue([]);
  db.selectFrom.mockImplementation(() => { throw new Error(); });
  export const real: Db = db;`;

/** Each case's program, and the most instantiations that it may take. */
export const programs = {
  'finders, 20 fields': [finders(20), 300_000],
  'finders, 40 fields': [finders(40)],
  'finders, 100 fields': [finders(100)],
  'finders, 20 fields, under a `suffix`': [finders(20, SUFFIXED)],
  '`mockDeep<Kysely<DB>>`': [DEEP_MOCK, 100_000],
};

/** Compiles a program, which must have no errors. */
export function compile(program) {
  mkdirSync(folder, { recursive: true });
  const file = `${folder}types-${process.pid}.ts`;
  writeFileSync(file, program);
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node --extendedDiagnostics';
  const report = execFileSync(process.execPath, [tsc, ...flags.split(' '), file], { encoding: 'utf8' });
  const figure = (label) => Number(report.match(new RegExp(`${label}:\\s+([\\d.]+)`))[1]);
  return { instantiations: figure('Instantiations'), seconds: figure('Check time') };
}
