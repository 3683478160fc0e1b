import { isObject, tagOf } from '../core/support/reflect.js';
import { isPromise } from './promises/classify.js';

// `in` comes first, since a strict object throws when a name that it lacks is read.
function hasMethod(object: object, key: PropertyKey): boolean {
  return key in object && typeof Reflect.get(object, key) === 'function';
}

function isIterator(object: object): boolean {
  const isIterable = hasMethod(object, Symbol.iterator) || hasMethod(object, Symbol.asyncIterator);
  return isIterable && hasMethod(object, 'next');
}

// A stream that can be written to as well, such as a socket or a logger, is meant to be shared.
function isReadOnlyStream(object: object): boolean {
  const isStream =
    hasMethod(object, Symbol.asyncIterator) && (hasMethod(object, 'pipe') || hasMethod(object, 'tee'));
  return isStream && !hasMethod(object, 'write');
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
