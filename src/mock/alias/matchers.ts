// The matchers of the mock-extended packages, which have the same ones.
import { isObject } from '../../core/support/reflect.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- suites were compiled against types that are this loose */

/** The test of a matcher. */
export type MatcherFn<Value> = (actual: Value) => boolean;

/** What `calledWith` takes for a matcher: one of these, or one of the runner's. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- suites give the type argument
export interface MatcherLike<Value> {
  asymmetricMatch(actual: unknown): boolean;
  toString(): string;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

/** A function that makes a matcher. */
export type MatcherCreator<Value, Expected = Value> = (expected?: Expected) => Matcher<Value>;

/** A list of arguments, in which a matcher may take the place of each. */
export type MatchersOrLiterals<Args extends unknown[]> = {
  [Index in keyof Args]: Args[Index] | MatcherLike<Args[Index]>;
};

/** A matcher of your own, for `calledWith` and for the runner's assertions. */
export class Matcher<Value> implements MatcherLike<Value> {
  // Printers go by this and by `toAsymmetricMatcher`.
  $$typeof: symbol = Symbol.for('jest.asymmetricMatcher');
  declare inverse?: boolean;

  constructor(
    readonly asymmetricMatch: MatcherFn<Value>,
    private readonly description = 'Matcher',
  ) {}

  getExpectedType(): string {
    return 'undefined';
  }

  toString(): string {
    return this.description;
  }

  toAsymmetricMatcher(): string {
    return this.description;
  }
}

/** A matcher that fits anything, and keeps each value that it is tried on. */
export class CaptorMatcher<Value> extends Matcher<Value> {
  /** The latest value. */
  declare readonly value: Value;
  /** Every value, oldest first. */
  readonly values: Value[] = [];

  constructor() {
    super((value) => {
      Object.assign(this, { value }).values.push(value);
      return true;
    }, 'captor');
  }

  override getExpectedType(): string {
    return 'Object';
  }
}

function creator(name: string, test: (actual: any, expected: any) => boolean): MatcherCreator<any> {
  return (expected: unknown) => new Matcher((actual) => test(actual, expected), `${name}()`);
}

const ofType = (type: string) => (actual: unknown) => typeof actual === type;
const isNonFunction = (actual: unknown): actual is Record<string, unknown> =>
  isObject(actual) && typeof actual !== 'function';

/** Matches anything. */
export const any: MatcherCreator<any> = creator('any', () => true);

/** Matches `true` and `false`. */
export const anyBoolean: MatcherCreator<boolean> = creator('anyBoolean', ofType('boolean'));

/** Matches any number but `NaN`. */
export const anyNumber: MatcherCreator<number> = creator(
  'anyNumber',
  (actual) => typeof actual === 'number' && !Number.isNaN(actual),
);

/** Matches any string, an empty one too. */
export const anyString: MatcherCreator<string> = creator('anyString', ofType('string'));

/** Matches any function. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export const anyFunction: MatcherCreator<Function> = creator('anyFunction', ofType('function'));

/** Matches any symbol. */
export const anySymbol: MatcherCreator<symbol> = creator('anySymbol', ofType('symbol'));

/** Matches any object, but not `null` or a function. */
export const anyObject: MatcherCreator<any> = creator('anyObject', isNonFunction);

/** Matches any array. */
export const anyArray: MatcherCreator<any[]> = creator('anyArray', Array.isArray);

/** Matches any `Map`. */
export const anyMap: MatcherCreator<Map<any, any>> = creator('anyMap', (actual) => actual instanceof Map);

/** Matches any `Set`. */
export const anySet: MatcherCreator<Set<any>> = creator('anySet', (actual) => actual instanceof Set);

/** Matches an instance of a class. */
export const isA: MatcherCreator<any> = creator('isA', (actual, type) => actual instanceof type);

/** Matches an array that has this very item. */
export const arrayIncludes: MatcherCreator<any[], any> = creator(
  'arrayIncludes',
  (actual, item) => Array.isArray(actual) && actual.includes(item),
);

/** Matches a `Set` that has this item. */
export const setHas: MatcherCreator<Set<any>, any> = creator(
  'setHas',
  (actual, item) => actual instanceof Set && actual.has(item),
);

/** Matches a `Map` that has this key. */
export const mapHas: MatcherCreator<Map<any, any>, any> = creator(
  'mapHas',
  (actual, key) => actual instanceof Map && actual.has(key),
);

/** Matches an object in which this key is not `undefined`. */
export const objectContainsKey: MatcherCreator<any, string> = creator(
  'objectContainsKey',
  (actual, key: string) => isNonFunction(actual) && actual[key] !== undefined,
);

/** Matches an object that has this very value under a key of its own. */
export const objectContainsValue: MatcherCreator<any> = creator(
  'objectContainsValue',
  (actual, value) => isNonFunction(actual) && Object.values(actual).includes(value),
);

/** Matches anything but `null`. */
export const notNull: MatcherCreator<any> = creator('notNull', (actual) => actual !== null);

/** Matches anything but `undefined`. */
export const notUndefined: MatcherCreator<any> = creator('notUndefined', (actual) => actual !== undefined);

/** Matches anything but `null`, `undefined` and `''`. */
export const notEmpty: MatcherCreator<any> = creator('notEmpty', (actual) => (actual ?? '') !== '');

/** Matches anything, and keeps it in `value` and `values`. */
export function captor<Value = any>(): CaptorMatcher<Value> {
  return new CaptorMatcher();
}

/** Matches what passes a test. */
export function matches<Value = any>(test: MatcherFn<Value>): Matcher<Value> {
  return new Matcher(test, 'matches()');
}
