import type { Call } from '../index.js';
import { contextFor } from './context.js';
import { isGenerator, stepThrough } from './generators.js';
import { deepPathOf, withPath } from './path.js';
import { isPromise } from './promises/classify.js';
import { untilSettled } from './settle.js';

/** A call that `trackDepth` is tracking. */
export interface TrackedCall {
  readonly name: string;
  /** The names from the root of a `deep` object to the method. Elsewhere it is `[name]`, and is not enumerable. */
  readonly path?: readonly string[];
  readonly self: unknown;
  readonly args: readonly unknown[];
}

interface Frame {
  /** Gone once the call has ended: a timer that it started may still hold the frame. */
  call: TrackedCall | undefined;
  readonly outer: Frame | undefined;
  /** Gone with `call`. Only `nesting` gives it to that, since doing so costs more than the rest of a call. */
  path?: readonly string[] | undefined;
}

const frames = /* @__PURE__ */ contextFor<Frame>('frames');

/** The innermost call that each tracked generator runs in. */
const generators = new WeakMap<object, Frame>();

/**
 * A handler that counts the call in `depth()` and lists it in `nesting()` while it runs. A call lasts until its
 * promise settles, or its generator ends.
 *
 * @example
 * ```ts
 * import { dynamic, suffix } from 'ghost-methods';
 * import { depth, trackDepth } from 'ghost-methods/wrappers';
 *
 * const job = dynamic({ step: () => depth() }, [suffix('_with_depth', trackDepth)]);
 * console.log(job.step(), job.step_with_depth()); // => 0 1
 * ```
 */
export function trackDepth(call: Call<unknown>, ...args: unknown[]): unknown {
  // Recursion holds this function's variables at each level, so the work is done in others.
  const frame = open(call, args);
  let result: unknown;
  try {
    result = frames.run(frame, call.next, ...args);
  } catch (error) {
    close(frame);
    throw error;
  }
  return closeAfter(frame, result);
}

function open(call: Call<unknown>, args: unknown[]): Frame {
  let outer = frames.getStore();
  // Or a method that reschedules itself would chain ended frames without bound.
  while (outer && !outer.call) outer = outer.outer;
  return { call: { name: call.name, self: call.self, args }, outer, path: call.path };
}

function close(frame: Frame): void {
  frame.call = frame.path = undefined;
}

// `always` would do for a promise, but its closures would slow every synchronous call.
function closeAfter(frame: Frame, result: unknown): unknown {
  if (isPromise(result)) return closeOnceSettled(frame, result);
  if (!isGenerator(result) || !closeOnceDone(frame, result)) close(frame);
  return result;
}

function closeOnceSettled(frame: Frame, promise: Promise<unknown>): unknown {
  const { call, path } = frame;
  return untilSettled(
    promise,
    () => close(frame),
    () => Object.assign(frame, { call, path }),
  );
}

function closeOnceDone(frame: Frame, generator: object): boolean {
  const inner = generators.get(generator);
  if (!inner) generators.set(generator, frame);
  // A method that hands out one generator again and again is around its body only the first time.
  else if (!isInside(inner, frame)) return false;
  return stepThrough(generator, frames.run.bind(frames, frame), () => close(frame));
}

function isInside({ outer }: Frame, frame: Frame): boolean {
  return outer === frame || (outer !== undefined && isInside(outer, frame));
}

/** The tracked calls around the current code, outermost first. */
export function nesting(): Required<TrackedCall>[] {
  const calls: Required<TrackedCall>[] = [];
  for (let frame = frames.getStore(); frame; frame = frame.outer) {
    const { call, path } = frame;
    if (call) calls.push(call.path ? (call as Required<TrackedCall>) : withPath(call, deepPathOf(path)));
  }
  return calls.reverse();
}

/** How many tracked calls are around the current code. */
export function depth(): number {
  let count = 0;
  for (let frame = frames.getStore(); frame; frame = frame.outer) if (frame.call) count++;
  return count;
}
