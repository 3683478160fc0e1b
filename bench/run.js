// Prints the tables of docs/performance.md: npm run bench [group ...]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { compile, programs } from './types.js';

const GROUPS = ['proxy', 'classes', 'finders', 'mocks', 'types'];
const PROCESSES = Number(process.env.PROCESSES ?? 7);
const script = fileURLToPath(new URL('measure.js', import.meta.url));

const round = (value) => (value < 100 ? value.toPrecision(3) : value.toFixed(0));
const duration = (ns) =>
  ns < 1e3 ? `${round(ns)} ns` : ns < 1e6 ? `${round(ns / 1e3)} µs` : `${round(ns / 1e6)} ms`;

async function printTimes(group) {
  const { rows } = await import(`./cases/${group}.js`);
  const times = new Map(rows.flatMap(([name, against]) => [name, against ?? name]).map((name) => [name, []]));
  // Taking turns spreads any drift of the machine over all the cases.
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const [name, found] of times)
      found.push(Number(execFileSync(process.execPath, [script, group, name])));
  }

  console.log(`\n| ${group} | Time | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |`);
  for (const [name, against, target] of rows) {
    // A shared machine only ever adds time, and can double it for a whole process.
    const time = Math.min(...times.get(name));
    const ratio = against && time / Math.min(...times.get(against));
    const verdict = target ? `≤ ${target}×${ratio > target ? ', missed' : ''}` : '';
    const shown = ratio ? `${ratio < 0.01 ? ratio.toPrecision(1) : ratio.toFixed(2)}×` : '';
    console.log(`| ${name} | ${duration(time)} | ${against ?? ''} | ${shown} | ${verdict} |`);
  }
}

function printTypes() {
  console.log('\n| types | Instantiations | Check time | Target |\n| --- | --- | --- | --- |');
  for (const [name, [program, target]] of Object.entries(programs)) {
    const { instantiations, seconds } = compile(program);
    const verdict = target
      ? `≤ ${target.toLocaleString('en')}${instantiations > target ? ', missed' : ''}`
      : '';
    console.log(`| ${name} | ${instantiations.toLocaleString('en')} | ${seconds} s | ${verdict} |`);
  }
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, fastest of ${PROCESSES} processes`,
);
for (const group of process.argv.length > 2 ? process.argv.slice(2) : GROUPS) {
  if (group === 'types') printTypes();
  else await printTimes(group);
}
