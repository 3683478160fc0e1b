import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/run.js';

/** The values and the types that a module exports. */
function exportsOf(path: string) {
  const program = ts.createProgram([ROOT + path], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(ROOT + path)!)!;
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => name)
    .sort();
}

test.each([
  ['vitest', 'vitest-mock-extended/lib/esm/index.d.ts'],
  ['jest', 'jest-mock-extended/lib/index.d.ts'],
])('%s/extended exports the values and the types of %s', (runner, declarations) => {
  const wanted = exportsOf(`node_modules/${declarations}`);
  expect(wanted).toEqual(expect.arrayContaining(['mock', 'MockProxy']));
  expect(exportsOf(`src/${runner}/extended/index.ts`)).toEqual(wanted);
});
