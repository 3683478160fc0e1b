import { type Place, placeOf } from '../core/extension.js';
import { check, checkFunction, checkOptions } from '../core/support/check.js';
import { remember } from '../core/support/name-cache.js';
import { isObject } from '../core/support/reflect.js';
import type { Handler } from '../index.js';
import { isPromise } from './promises/classify.js';
import { observe } from './promises/observe.js';
import { Results } from './results.js';
import { isClosedStream, isSingleUse, mayLoopOnce, watchLoops } from './single-use.js';

// How many results are held per receiver and name, unless `max` says otherwise.
const DEFAULT_MEMOIZED = 1000;

// Takes the place of what cannot key a `WeakMap`.
const NOBODY = {};

interface Entry {
  /** What callers get. */
  result: unknown;
  /** The same, or for a promise what it has resolved to. */
  value: unknown;
  /** How many callers have got it. */
  callers: number;
}

/** The results at one place, by receiver and name. */
type Receivers = WeakMap<object, Map<string, Results<Entry>>>;

/** The options of `memoize`. */
export interface MemoizeOptions {
  /** Turns the arguments into the one value that is compared in their place. */
  key?(this: void, ...args: unknown[]): unknown;
  /** The most results held per receiver and name: 1,000 unless given. */
  readonly max?: number;
}

/**
 * A handler that caches results per receiver, name and arguments. It keeps no throw, no rejection, and nothing
 * that can be used only once, such as a generator or a query builder.
 *
 * @example
 * ```ts
 * import { around, dynamic } from 'ghost-methods';
 * import { memoize } from 'ghost-methods/wrappers';
 *
 * let runs = 0;
 * const counter = dynamic({ count: (_label: string) => ++runs }, [around('count', memoize())]);
 * console.log(counter.count('a'), counter.count('a'), counter.count('b')); // => 1 1 2
 * ```
 */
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
  // By holder and height: a method and the one that it overrides have the same receiver and name.
  const places = new WeakMap<object, Receivers[]>();

  function resultsFor(place: Place | undefined, owner: object, name: string): Results<Entry> {
    const holder = place?.holder ?? NOBODY;
    let heights = places.get(holder);
    if (!heights) places.set(holder, (heights = []));
    const receivers = (heights[place?.height ?? 0] ??= new WeakMap());
    let names = receivers.get(owner);
    if (!names) receivers.set(owner, (names = new Map<string, Results<Entry>>()));
    return names.get(name) ?? remember(names, name, new Results<Entry>(max));
  }

  return (call, ...args) => {
    const { self, next } = call;
    const name = call.path?.length > 1 ? call.path.join('\0') : call.name;
    const compared = key ? [key(...args)] : args;
    // A primitive receiver cannot key a WeakMap, so all of them share a cache and count as an argument.
    const results = resultsFor(placeOf(call), isObject(self) ? self : NOBODY, name);
    const keys = isObject(self) ? compared : [self, ...compared];
    const known = results.get(keys);
    if (known && !isClosedStream(known.value)) {
      known.callers++;
      return known.result;
    }

    const computed = next(...args);
    return isSingleUse(computed) ? computed : keep(results, keys, computed, () => next(...args));
  };
}

// Stores a result for as long as it is fit to share, and returns what the caller gets.
function keep(
  results: Results<Entry>,
  keys: readonly unknown[],
  computed: unknown,
  again: () => unknown,
): unknown {
  const entry: Entry = { result: computed, value: undefined, callers: 1 };
  const forget = (): void => results.delete(keys, entry);
  function onValue(value: unknown): void {
    entry.value = value;
    if (isSingleUse(value)) forget();
    if (!mayLoopOnce(value)) return;
    if (!watchLoops(value, { callers: () => entry.callers, onFirst: forget, again })) forget();
  }

  // A promise's other methods may use it up or change it, as `json()` and `cancel()` do.
  if (isPromise(computed)) entry.result = observe(computed, { onValue, onError: forget, onMethod: forget });
  results.set(keys, entry);
  if (!isPromise(computed)) onValue(computed);
  return entry.result;
}
