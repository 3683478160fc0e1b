// What `deep` costs the compiler on openai and Stripe. After npm run test:ecosystem: node bench/client-types.js
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../test/ecosystem/', import.meta.url));
const PROCESSES = Number(process.env.PROCESSES ?? 5);

const CLIENTS = {
  openai: {
    make: 'new Client()',
    path: 'chat.completions.create',
    calls: `(await client.chat.completions.create({ model: 'm', messages: [] })).choices;
      for await (const chunk of await client.chat.completions.create({ model: 'm', messages: [], stream: true })) chunk.id;
      for await (const model of client.models.list()) model.id;
      (await client.embeddings.create({ model: 'm', input: 'a' })).data;
      (await client.responses.create({ model: 'm', input: 'a' })).output_text;`,
  },
  stripe: {
    make: "new Client('key')",
    path: 'checkout.sessions.create',
    calls: `(await client.customers.create({ email: 'a' })).id;
      for await (const charge of client.charges.list({ limit: 1 })) charge.amount;
      (await client.checkout.sessions.create({ mode: 'payment' })).url;
      (await client.paymentIntents.retrieve('a')).status;`,
  },
};

/** The same few calls on a client: unwrapped, and under three lists of rules. */
export function programsFor(name) {
  const { make, path, calls } = CLIENTS[name];
  const under = (rules, use = calls) => `import Client from '${name}';
    import { around, type Call, deep, hide, suffix } from 'ghost-methods';
    const passOn = ({ next }: Call, ...args: unknown[]) => next(...args);
    const client = deep(${make}, [${rules}]);
    ${use}`;
  return {
    unwrapped: `import Client from '${name}'; const client = ${make}; ${calls}`,
    around: under(`around(/./, passOn), around('${path}', passOn)`),
    suffix: under("suffix('Again', passOn)", calls.replace(/(?<=client[\w.]+)\(/g, 'Again(')),
    'hide of a name': under("hide('del')"),
  };
}

function compile(program) {
  const file = `${folder}.tmp/client-types.ts`;
  writeFileSync(file, program);
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node --extendedDiagnostics';
  const args = [`${folder}node_modules/typescript/bin/tsc`, ...flags.split(' '), file];
  const report = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const figure = (label) => Number(report.match(new RegExp(`${label}:\\s+([\\d.]+)`))[1]);
  return {
    instantiations: figure('Instantiations'),
    check: figure('Check time'),
    total: figure('Total time'),
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function printCosts(name) {
  const programs = Object.entries(programsFor(name));
  // Taking turns spreads any drift of the machine over all the programs.
  const turns = Array.from({ length: PROCESSES }, () => programs.map(([, program]) => compile(program)));
  programs.forEach(([label], index) => {
    const seconds = (key) => `${median(turns.map((turn) => turn[index][key]))} s`;
    const ratio = median(turns.map((turn) => turn[index].total / turn[0].total));
    const count = turns[0][index].instantiations.toLocaleString('en');
    console.log(
      `| ${name}, ${label} | ${count} | ${seconds('check')} | ${seconds('total')} | ${ratio.toFixed(2)}× |`,
    );
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(`${folder}.tmp`, { recursive: true });
  console.log(
    `| Program | Instantiations | Check time | All of tsc | Against unwrapped |\n${'| --- '.repeat(5)}|`,
  );
  Object.keys(CLIENTS).forEach(printCosts);
}
