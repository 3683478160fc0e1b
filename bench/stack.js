// Prints how deep a wrapped method can recurse, and how many frames its wrappers add to a stack trace:
// npm run build && node bench/stack.js
import { AsyncLocalStorage } from 'node:async_hooks';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { around, dynamic, mixin, patch, suffix } from 'ghost-methods';
import { memoize, rescue, trace, trackDepth } from 'ghost-methods/wrappers';

class Walker {
  deepest = 0;
  walk(level, last) {
    this.deepest = level;
    return level === last ? new Error().stack : this.walk(level + 1, last);
  }
  step(level, last) {
    this.deepest = level;
    return level === last ? new Error().stack : this.step_with_depth(level + 1, last);
  }
}

const depths = new AsyncLocalStorage();
const passingOn = (method) =>
  function (...args) {
    return method.apply(this, args);
  };
const tracking = (method) =>
  function (...args) {
    return depths.run((depths.getStore() ?? 0) + 1, () => method.apply(this, args));
  };

function byHand(...wrappers) {
  return Object.assign(new Walker(), {
    walk: wrappers.reduce((method, wrap) => wrap(method), Walker.prototype.walk),
  });
}

function patched(rules) {
  patch(Walker.prototype, rules);
  return new Walker();
}

const mixed = (rules) => new (mixin(Walker, rules))();
const wrapping = (...handlers) => handlers.map((handler) => around('walk', handler));
const ignore = () => {};
const rethrow = (error) => {
  throw error;
};

const cases = {
  'no wrapper': () => [new Walker()],
  'hand-written wrapper': () => [byHand(passingOn)],
  'hand-written depth, with `AsyncLocalStorage`': () => [byHand(tracking)],
  '`trackDepth` by `around`, `patch`': () => [patched(wrapping(trackDepth))],
  '`trackDepth` by `around`, `mixin`': () => [mixed(wrapping(trackDepth))],
  '`trackDepth` by `around`, `dynamic`': () => [dynamic(new Walker(), wrapping(trackDepth))],
  '`trackDepth` by `suffix`, `mixin`': () => [mixed([suffix('_with_depth', trackDepth)]), 'step_with_depth'],
  'three hand-written wrappers': () => [byHand(passingOn, passingOn, passingOn)],
  '`trace`, `rescue` and `memoize`, `mixin`': () => [
    mixed(wrapping(trace(ignore), rescue(rethrow), memoize())),
  ],
};

function measure([walker, method = 'walk']) {
  Error.stackTraceLimit = Infinity;
  const frames = walker[method](1, 1).split('\n').length - new Walker().step(1, 1).split('\n').length;
  try {
    walker[method](1, Infinity);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return `${walker.deepest.toLocaleString('en')} | ${frames}`;
}

// Optimised code has smaller frames, so each case starts cold, in a process of its own.
const [asked] = process.argv.slice(2);
if (asked) {
  process.stdout.write(measure(cases[asked]()));
} else {
  console.log(`Node ${process.version}\n\n| Case | Levels | Frames added |\n| --- | --- | --- |`);
  for (const name of Object.keys(cases)) {
    console.log(`| ${name} | ${execFileSync(process.execPath, [fileURLToPath(import.meta.url), name])} |`);
  }
}
