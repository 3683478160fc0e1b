// What the compiler makes of `deep` and `chain` on real clients, and what that costs it.
import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { programsFor } from '../../bench/client-types.js';
import { FOLDER } from './support/programs.js';

// The settings of `tsc --init` that bear on types.
const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: ['node'],
  declaration: true,
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
};

// Each file of a package is parsed once for all the programs.
const host = ts.createCompilerHost(OPTIONS);
const parsed = new Map<string, ts.SourceFile | undefined>();
const { getSourceFile } = host;
host.getSourceFile = (path, ...rest) =>
  parsed.get(path) ?? parsed.set(path, getSourceFile(path, ...rest)).get(path);

function compile(path: string) {
  const program = ts.createProgram([path], OPTIONS, host);
  const file = program.getSourceFile(path)!;
  const found = program.getSemanticDiagnostics(file);
  const instantiations = program.getInstantiationCount();
  const errors = [...found, ...program.getDeclarationDiagnostics(file)].map((each) =>
    ts.formatDiagnostic(each, host),
  );
  return { errors, instantiations };
}

test('nested.test-d.ts compiles, and its declarations can be written', { timeout: 240_000 }, () => {
  expect(compile(`${FOLDER}nested.test-d.ts`).errors).toEqual([]);
});

// A count of instantiations is the same on every machine.
test.each([
  ['openai', 'around', 12_000],
  ['openai', 'suffix', 20_000],
  ['openai', 'hide of a name', 70_000],
  ['stripe', 'around', 12_000],
  ['stripe', 'suffix', 32_000],
  ['stripe', 'hide of a name', 180_000],
] as const)('%s under %s takes the compiler at most %i instantiations', (name, rules, most) => {
  const path = `${FOLDER}.tmp/${name} under ${rules}.ts`;
  writeFileSync(path, programsFor(name)[rules]);
  const { errors, instantiations } = compile(path);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(most);
});
