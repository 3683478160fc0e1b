// A name may come from outside the program: it may be huge, or one of millions.

/** The longest name that a regex or a template is tried on. */
export const MAX_NAME_LENGTH = 1024;

/** The most entries in a cache that is keyed by name. */
export const MAX_CACHED_NAMES = 1024;

/**
 * Adds to a bounded cache and returns the value. A full cache drops its newer half, so a flood of
 * names never displaces the ones that a program started with.
 */
export function remember<Value>(cache: Map<string, Value>, name: string, value: Value): Value {
  if (cache.size >= MAX_CACHED_NAMES) {
    for (const newer of [...cache.keys()].slice(MAX_CACHED_NAMES / 2)) cache.delete(newer);
  }
  cache.set(name, value);
  return value;
}
