import { around, dynamic, mixin, rule } from 'ghost-methods';

const TURNS = 1000;

/** A case that runs `step(i)`, which must return `i + 1`, a thousand times. The sum keeps the work alive. */
export function loop(step) {
  function run() {
    let sum = 0;
    for (let i = 0; i < TURNS; i++) sum += step(i);
    return sum;
  }
  return { run, expected: (TURNS * (TURNS + 1)) / 2, operations: TURNS };
}

/** Uses many other rules, names and shapes of target first, as an application would have. */
export function crowd() {
  for (let kind = 0; kind < 12; kind++) {
    const handlers = [
      (_, a) => a,
      ({ name }) => name,
      ({ self }) => self,
      ({ captures }) => captures,
      () => 0,
    ];
    const rules = [rule(/^other_(\w+)$/, handlers[kind % 5])];
    if (kind % 4 === 0) rules.unshift(around(/^other/, ({ next }, a) => next(a)));
    const objects = [dynamic({ [`field${kind}`]: kind }, rules), new (mixin(class {}, rules))()];
    for (let i = 0; i < 20_000; i++) objects[i % 2][`other_${i % 7}`](i);
  }
}

/** A Proxy at its cheapest. */
export function bareProxy() {
  const add = (i) => i + 1;
  return new Proxy({}, { get: () => add });
}
