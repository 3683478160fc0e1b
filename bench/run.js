// Prints the benchmark's figures, each beside the project's target for it: npm run bench [group or case ...]
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { compile, completions, programs, tables } from './types.js';

const PROCESSES = Number(process.env.PROCESSES ?? 15);
const script = fileURLToPath(new URL('measure.js', import.meta.url));

const round = (value) => (value < 100 ? value.toPrecision(3) : value.toFixed(0));
const duration = (ns) =>
  ns < 1e3 ? `${round(ns)} ns` : ns < 1e6 ? `${round(ns / 1e3)} µs` : `${round(ns / 1e6)} ms`;

const factor = (ratio) =>
  ratio < 0.01 ? ratio.toPrecision(1) : ratio < 10 ? ratio.toFixed(2) : round(ratio);

function quartiles(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return [0.25, 0.5, 0.75].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
}

// A shared machine's speed can halve or double for a while, so only times of the same turn are compared.
function compare(times, others, target) {
  const [low, ratio, high] = quartiles(times.map((time, turn) => time / others[turn]));
  const verdict = target ? `≤ ${target}×${ratio > target ? ', missed' : ''}` : '';
  return [`${factor(ratio)}×`, `${factor(low)}–${factor(high)}`, verdict];
}

function printTimes(group, rows) {
  const times = new Map(rows.flatMap(([name, against]) => [name, against ?? name]).map((name) => [name, []]));
  // Taking turns spreads any drift of the machine over all the cases.
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const [name, found] of times)
      found.push(Number(execFileSync(process.execPath, [script, group, name])));
  }

  console.log(`\n| Case | Time | Against | Ratio | Middle half | Target |\n${'| --- '.repeat(6)}|`);
  for (const [name, against, target] of rows) {
    const [, time] = quartiles(times.get(name));
    const columns = against
      ? [against, ...compare(times.get(name), times.get(against), target)]
      : ['', '', '', ''];
    console.log(`| ${[name, duration(time), ...columns].join(' | ')} |`);
  }
}

const count = (figure) => figure.toLocaleString('en');
const against = (figure, target) => (target ? `≤ ${count(target)}${figure > target ? ', missed' : ''}` : '');

function printTypes() {
  console.log('\n| Program | Instantiations | Check time | Target |\n| --- | --- | --- | --- |');
  for (const [name, [program, target]] of Object.entries(programs)) {
    const { instantiations, seconds } = compile(program);
    console.log(`| ${name} | ${count(instantiations)} | ${seconds} s | ${against(instantiations, target)} |`);
  }
  console.log('\n| Finders | Completions | Target |\n| --- | --- | --- |');
  for (const [name, [program, target]] of Object.entries(tables)) {
    const { length } = completions(`${program}\ntable.`);
    console.log(`| ${name} | ${count(length)} | ${against(length, target)} |`);
  }
}

const asked = process.argv.slice(2);
const isAsked = (name) => asked.length === 0 || asked.includes(name);

// A file in `cases` that exports no `rows` is a part of others.
const groups = new Map();
for (const file of readdirSync(new URL('cases', import.meta.url)).filter((name) => name.endsWith('.js'))) {
  const { rows } = await import(`./cases/${file}`);
  if (rows) groups.set(file.slice(0, -'.js'.length), rows);
}

const known = ['types', ...[...groups].flatMap(([group, rows]) => [group, ...rows.map(([name]) => name)])];
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`No group or case is named "${unknown}". These are:`);
  for (const [group, rows] of groups) console.error([group, ...rows.map(([name]) => name)].join('\n  '));
  console.error('types');
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${PROCESSES} processes`,
);
for (const [group, rows] of groups) {
  const chosen = rows.filter(([name]) => isAsked(group) || isAsked(name));
  if (chosen.length > 0) printTimes(group, chosen);
}
if (isAsked('types')) printTypes();
