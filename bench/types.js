// What finder and mock types cost the compiler. Each case is a small program, checked against the built declarations.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const folder = fileURLToPath(new URL('../.tmp/', import.meta.url));

const MIXED = ['string', 'number', 'string | null', 'Date', 'boolean'];

function declare(width, options, types = MIXED) {
  const fields = Array.from(
    { length: width },
    (_, index) => `someField${index}: ${types[index % types.length]};`,
  );
  return `import { finders } from 'ghost-methods/finders';
    declare const rows: { ${fields.join(' ')} }[];
    const table = finders(rows, { names: ['findAllBySomeField0AndSomeField1GtOrderBySomeField3Desc'], ${options} });`;
}

function finders(width, extra = '') {
  return `${declare(width, '')}
    table.findAllBySomeField0AndSomeField1GtOrderBySomeField3Desc('a', 1);
    table.find_by_some_field0('a');
    table.countBySomeField1Between(1, 2);
    table.search({ some_field2_containing: 'a' }, { orderBy: 'some_field1_desc' });
    ${width <= 40 ? "table.get_by_some_field0_and_some_field4('a', true);" : ''}
    // @ts-expect-error
    table.find_by_some_field1('a');
    ${extra}`;
}

const snake = (code) =>
  code.replace(/(?<=table\.\w+|'some\w*|{ some\w*)[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The same calls as `finders` makes, in one spelling. */
function styled(width, style, extra = '') {
  const calls = `table.findBySomeField0('a');
    table.countBySomeField1Between(1, 2);
    table.search({ someField2Containing: 'a' }, { orderBy: 'someField1Desc' });
    table.existsBySomeField0AndSomeField4('a', true);
    // @ts-expect-error
    table.findBySomeField1('a');`;
  return `${declare(width, `style: '${style}'`)}
    table.findAllBySomeField0AndSomeField1GtOrderBySomeField3Desc('a', 1);
    ${style === 'snake' ? snake(calls) : calls}
    ${extra}`;
}

const suffixed = (name) => `import { dynamic, suffix } from 'ghost-methods';
  dynamic(table, [suffix('_again', ({ next }) => next())]).${name}_again('a');`;

const DEEP_MOCK = `import { mockDeep } from 'ghost-methods/vitest';
  import type { Kysely } from 'kysely';
  type Db = Kysely<{ users: { id: number; email: string } }>;
  const db = mockDeep<Db>();
  db.introspection.getTables.mockResolvedValue([]);
  db.selectFrom.mockImplementation(() => { throw new Error(); });
  export const real: Db = db;`;

/** Each case's program, and the most instantiations that it may take. */
export const programs = {
  "finders, 20 fields, `style: 'camel'`": [styled(20, 'camel'), 60_000],
  "finders, 20 fields, `style: 'snake'`": [styled(20, 'snake'), 60_000],
  "finders, 40 fields, `style: 'camel'`": [styled(40, 'camel')],
  "finders, 20 fields, `style: 'camel'`, under a `suffix`": [
    styled(20, 'camel', suffixed('findBySomeField0')),
    300_000,
  ],
  "finders, 10 fields, `style: 'camel'`": [
    styled(10, 'camel', "table.findAllBySomeField0OrderBySomeField1Desc('a');"),
    60_000,
  ],
  'finders, 20 fields': [finders(20), 158_000],
  'finders, 40 fields': [finders(40)],
  'finders, 100 fields': [finders(100)],
  'finders, 20 fields, under a `suffix`': [finders(20, suffixed('find_by_some_field0'))],
  '`mockDeep<Kysely<DB>>`': [DEEP_MOCK, 100_000],
};

/** Programs that declare a `table`, and the most completions that an editor may offer after `table.`. */
export const tables = {
  "20 fields, `style: 'camel'`": [declare(20, "style: 'camel'"), 3000],
  "20 fields, `style: 'snake'`": [declare(20, "style: 'snake'"), 3000],
  // Text has the most operators.
  "20 fields of text, `style: 'camel'`, writable": [
    declare(20, "style: 'camel', writable: true", ['string | null']),
    3000,
  ],
  '20 fields': [declare(20, ''), 70_000],
};

/** The language service, which editors ask, for one text. `rewrite` may change any other file as it is read. */
export function editorFor(text, rewrite = (path, content) => content) {
  const ts = createRequire(import.meta.url)('typescript');
  const file = `${folder}edited.ts`;
  const read = (path) => (path === file ? text : rewrite(path, ts.sys.readFile(path)));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) =>
      read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)),
  });
  return {
    completions: () =>
      service.getCompletionsAtPosition(file, text.length, {}).entries.map(({ name }) => name),
    hover: (word) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf(word)).displayParts),
    errors: () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        ({ start, messageText }) => ({
          line: text.slice(0, start).split('\n').length - 1,
          message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        }),
      ),
  };
}

/** What an editor offers at the end of a text. */
export const completions = (text) => editorFor(text).completions();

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
