// Times one case in this process and prints nanoseconds per operation: node bench/measure.js <group> <case>
import assert from 'node:assert/strict';
import { measure } from 'mitata';

const [group, name] = process.argv.slice(2);
const { cases } = await import(`./cases/${group}.js`);
const { run, expected, operations = 1, samples, close } = await cases[name]();

assert.deepEqual(await run(), expected);
const { p50 } = await measure(run, {
  min_cpu_time: 400e6,
  ...(samples && { min_cpu_time: 0, min_samples: samples, max_samples: samples }),
});
assert.deepEqual(await run(), expected);
await close?.();
console.log(p50 / operations);
