import { check, checkFunction, checkOptions, isObject } from '../core/support/check.js';
import { remember } from '../core/support/names.js';
import type { Handler } from '../index.js';
import { Results } from './results.js';
import { settle } from './settle.js';

// How many results are held per receiver and name, unless `max` says otherwise.
const DEFAULT_MEMOIZED = 1000;

/** The options of `memoize`. */
export interface MemoizeOptions {
  /** Turns the arguments into the one value that is compared in their place. */
  key?(this: void, ...args: unknown[]): unknown;
  /** The most results held per receiver and name: 1,000 unless given. */
  readonly max?: number;
}

/** A handler that caches results per receiver, name and arguments. It forgets a throw or a rejection. */
export function memoize(options: MemoizeOptions = {}): Handler {
  checkOptions('memoize', options, ['key', 'max']);
  const { key, max = DEFAULT_MEMOIZED } = options;
  if (key !== undefined) checkFunction('memoize: key', key);
  check(
    max === Infinity || (Number.isInteger(max) && max >= 0),
    'memoize: max',
    'a whole number from 0 up',
    max,
  );
  const receivers = new WeakMap<object, Map<string, Results>>();

  function resultsFor(owner: object, name: string): Results {
    let names = receivers.get(owner);
    if (!names) receivers.set(owner, (names = new Map<string, Results>()));
    return names.get(name) ?? remember(names, name, new Results(max));
  }

  return ({ name, self, next }, ...args) => {
    const compared = key ? [key(...args)] : args;
    // A primitive receiver cannot key a WeakMap, so all of them share a cache and count as an argument.
    const results = resultsFor(isObject(self) ? self : receivers, name);
    const keys = isObject(self) ? compared : [self, ...compared];
    const known = results.find(keys);
    if (known) return known.result;

    const computed = next(...args);
    const result = settle(
      () => computed,
      (value) => value,
      (error) => {
        const slot = results.find(keys);
        if (slot && slot.result === result) results.drop(slot);
        throw error;
      },
    );
    results.store(keys, result);
    return result;
  };
}
