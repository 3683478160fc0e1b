// What the compiler makes of `deep` and `chain` on real clients, and what that costs it.
import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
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

let count = 0;
function compileText(text: string) {
  const path = `${FOLDER}.tmp/types/${count++}.ts`;
  mkdirSync(`${FOLDER}.tmp/types`, { recursive: true });
  writeFileSync(
    path,
    `import { around, type Call, deep, dynamic, hide, suffix } from 'ghost-methods';
    const passOn = ({ next }: Call, ...args: unknown[]) => next(...args);
    ${text}`,
  );
  return compile(path);
}

test('nested.test-d.ts compiles, and its declarations can be written', { timeout: 240_000 }, () => {
  expect(compile(`${FOLDER}nested.test-d.ts`).errors).toEqual([]);
});

test('the message for a wrong path names it', () => {
  const { errors } = compileText(`deep({ chat: { create() {} } }, [around('chat.craete', passOn)]);`);
  expect(errors).toEqual([expect.stringContaining('The target has nothing for this rule at chat.craete')]);
});

describe.each([
  {
    name: 'openai',
    make: 'new Client()',
    path: 'chat.completions.create',
    calls: `(await client.chat.completions.create({ model: 'm', messages: [] })).choices;
      for await (const chunk of await client.chat.completions.create({ model: 'm', messages: [], stream: true })) chunk.id;
      for await (const model of client.models.list()) model.id;
      (await client.embeddings.create({ model: 'm', input: 'a' })).data;
      (await client.responses.create({ model: 'm', input: 'a' })).output_text;`,
    most: { suffix: 20_000, hide: 70_000 },
  },
  {
    name: 'stripe',
    make: "new Client('key')",
    path: 'checkout.sessions.create',
    calls: `(await client.customers.create({ email: 'a' })).id;
      for await (const charge of client.charges.list({ limit: 1 })) charge.amount;
      (await client.checkout.sessions.create({ mode: 'payment' })).url;
      (await client.paymentIntents.retrieve('a')).status;`,
    most: { suffix: 32_000, hide: 350_000 },
  },
])("the compiler's instantiations on $name", ({ name, make, path, calls, most }) => {
  function costOf(client: string, use = calls) {
    const { errors, instantiations } = compileText(`import Client from '${name}';
      const client = ${client};
      ${use}`);
    expect(errors).toEqual([]);
    return instantiations;
  }

  test('around costs no more under deep than under dynamic', () => {
    const rules = `[around(/./, passOn), around('${path}', passOn)]`;
    expect(costOf(`deep(${make}, ${rules})`)).toBeLessThanOrEqual(costOf(`dynamic(${make}, ${rules})`));
  });

  test(`a suffix takes at most ${most.suffix}`, () => {
    const suffixed = calls.replace(/(?<=client[\w.]+)\(/g, 'Again(');
    expect(costOf(`deep(${make}, [suffix('Again', passOn)])`, suffixed)).toBeLessThanOrEqual(most.suffix);
  });

  test(`hiding a name, which is looked for everywhere, takes at most ${most.hide}`, () => {
    expect(costOf(`deep(${make}, [hide('del')])`)).toBeLessThanOrEqual(most.hide);
  });
});
