// Where vitest-mock-extended and jest-mock-extended differ from each other.
import { isObject } from '../../core/support/reflect.js';

/** The package that an entry takes the place of. */
export interface Original {
  /** Whether an argument is the one that `calledWith` named. */
  readonly isSame: (expected: unknown, actual: unknown) => boolean;
  /** The keys for which no spy is ever made. */
  readonly unspied: readonly PropertyKey[];
  /** Whether `mockClear` and `mockReset` reach into the objects among the values. */
  readonly resetsNested: boolean;
}

/** The key that marks a mock. Suites have it in their snapshots. */
export const MARK = '_isMockObject';

type Indexed = Record<string, unknown>;

// An object that can say what it is, such as a `Date` or a `URL`, is compared by that and not by its keys.
function summaryOf(object: object): ((each: object) => unknown) | undefined {
  if (Array.isArray(object)) return undefined;
  const name = (['valueOf', 'toString'] as const).find((key) => object[key] && object[key] !== {}[key]);
  return name && ((each) => each[name]());
}

/** Whether two values are of one class, with the same keys and alike under each. It knows no matchers. */
function isAlike(one: unknown, other: unknown): boolean {
  if (one === other || Object.is(one, other)) return true;
  if (!isObject(one) || !isObject(other) || typeof one === 'function') return false;
  if (one.constructor !== other.constructor) return false;
  const summary = summaryOf(one);
  if (summary) return summary(one) === summary(other);

  const [keys, otherKeys] = [one, other].map((each) =>
    Array.isArray(each) ? Array.from(each.keys(), String) : Object.keys(each),
  );
  return (
    keys.length === otherKeys.length &&
    keys.every((key) => otherKeys.includes(key) && isAlike((one as Indexed)[key], (other as Indexed)[key]))
  );
}

/** How vitest-mock-extended behaves. */
export const FOR_VITEST: Original = {
  isSame: (expected, actual) => expected === actual,
  unspied: [Symbol.iterator, MARK, '_isMockFunction'],
  resetsNested: false,
};

/** How jest-mock-extended behaves. */
export const FOR_JEST: Original = { isSame: isAlike, unspied: [Symbol.iterator], resetsNested: true };
