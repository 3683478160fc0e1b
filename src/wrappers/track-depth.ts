import type { Call } from '../index.js';
import { contextFor } from './context.js';
import { isPromise } from './promises/classify.js';
import { untilSettled } from './settle.js';

/** A call that `trackDepth` is tracking. */
export interface TrackedCall {
  readonly name: string;
  readonly self: unknown;
  readonly args: readonly unknown[];
}

interface Frame {
  /** Gone once the call has ended: a timer that it started may still hold the frame. */
  call: TrackedCall | undefined;
  readonly outer: Frame | undefined;
}

const frames = /* @__PURE__ */ contextFor<Frame>('frames');

/** A handler that counts the call in `depth()` and lists it in `nesting()` while it runs. */
export function trackDepth({ name, self, next }: Call<unknown>, ...args: unknown[]): unknown {
  let outer = frames.getStore();
  // Or a method that reschedules itself would chain ended frames without bound.
  while (outer && !outer.call) outer = outer.outer;
  const frame: Frame = { call: { name, self, args }, outer };
  // `always` would do, but its closures would slow every synchronous call.
  let result: unknown;
  try {
    result = frames.run(frame, () => next(...args));
  } finally {
    if (!isPromise(result)) frame.call = undefined;
  }
  return frame.call ? keepOpen(frame, result as Promise<unknown>) : result;
}

function keepOpen(frame: Frame, promise: Promise<unknown>): unknown {
  const { call } = frame;
  return untilSettled(
    promise,
    () => (frame.call = undefined),
    () => (frame.call = call),
  );
}

/** The tracked calls around the current code, outermost first. */
export function nesting(): TrackedCall[] {
  const calls: TrackedCall[] = [];
  for (let frame = frames.getStore(); frame; frame = frame.outer) if (frame.call) calls.push(frame.call);
  return calls.reverse();
}

/** How many tracked calls are around the current code. */
export function depth(): number {
  return nesting().length;
}
