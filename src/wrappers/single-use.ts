import { isObject, tagOf } from '../core/support/reflect.js';
import { hasMethod, override } from './methods.js';
import { isPromise } from './promises/classify.js';

function isIterator(object: object): boolean {
  const isIterable = hasMethod(object, Symbol.iterator) || hasMethod(object, Symbol.asyncIterator);
  return isIterable && hasMethod(object, 'next');
}

const hasOneOf = (object: object, keys: readonly string[]): boolean =>
  keys.some((key) => hasMethod(object, key));

// A socket, a logger or a channel is meant to be shared.
const isWritable = (object: object): boolean => hasOneOf(object, ['write', 'push', 'send']);

// `pipe` and `pipeline` listen for `unpipe` on what they write to.
function isFedTransform(stream: object): boolean {
  if (!hasMethod(stream, '_transform') || !hasMethod(stream, 'listenerCount')) return false;
  const { writableEnded } = stream as { writableEnded?: boolean };
  return (
    writableEnded === true || (stream as { listenerCount(event: string): number }).listenerCount('unpipe') > 0
  );
}

// What can be piped, split or stopped is under way, and ends whether or not anybody loops over it.
function isReadOnlyStream(object: object): boolean {
  if (!hasMethod(object, Symbol.asyncIterator)) return false;
  // Node's readable streams have `push` too. A transform that is being fed is the readable end of a pipeline.
  if (hasOneOf(object, ['pipe', 'tee'])) return !hasMethod(object, 'write') || isFedTransform(object);
  return hasOneOf(object, ['abort', 'cancel']) && !isPromise(object) && !isWritable(object);
}

function isThenable(object: object): boolean {
  return !isPromise(object) && typeof Reflect.get(object, 'then') === 'function';
}

/** Whether using a value uses it up or changes it, so that two callers cannot share it. */
export function isSingleUse(value: unknown): boolean {
  if (!isObject(value)) return false;
  return isThenable(value) || isIterator(value) || isReadOnlyStream(value) || tagOf(value) === 'Response';
}

/** Whether a value is a stream that could be shared at first, but has since been closed or read to its end. */
export function isClosedStream(value: unknown): boolean {
  if (!isObject(value) || !('readableEnded' in value && 'destroyed' in value)) return false;
  return value.readableEnded === true || value.destroyed === true;
}

/** Whether `for await` may use a value up. It leaves a collection whole, and a channel is there to be shared. */
export function mayLoopOnce(value: unknown): value is AsyncIterable<unknown> {
  if (!isObject(value) || !hasMethod(value, Symbol.asyncIterator)) return false;
  return isSingleUse(value) || !(Symbol.iterator in value || isWritable(value));
}

/** A cached result that may be good for one loop only. */
export interface Loops {
  /** How many callers have been given it. */
  readonly callers: () => number;
  /** Told when the first loop starts. */
  readonly onFirst: () => void;
  /** Runs the method again. */
  readonly again: () => unknown;
}

const watched = new WeakSet<object>();

/**
 * Nothing tells a page that starts afresh from a stream that does not. So the first loop gets the real thing, and
 * each other caller who holds it loops over a new result. Returns false if its loops cannot be watched.
 */
export function watchLoops(iterable: AsyncIterable<unknown>, { callers, onFirst, again }: Loops): boolean {
  if (watched.has(iterable)) return false;
  let loops = 0;
  const start = iterable[Symbol.asyncIterator].bind(iterable);
  async function* startAnew(): AsyncGenerator<unknown> {
    yield* (await again()) as AsyncIterable<unknown>;
  }
  const restore = override(iterable, Symbol.asyncIterator, (...args: []) => {
    if (++loops === 1) onFirst();
    if (loops >= callers()) {
      restore!();
      watched.delete(iterable);
    }
    return loops === 1 ? start(...args) : startAnew();
  });
  if (restore) watched.add(iterable);
  return restore !== undefined;
}
