// The mock-extended packages' `calledWith`. Its stubs are one implementation among others, so they displace no
// default that is already set, and a later default displaces them.
import { isObject, type Method } from '../../core/support/reflect.js';
import { fitsMatcher, isMatcher } from '../matching/matchers.js';
import type { RunnerSpy, SpyFactory } from '../spies/runner.js';
import type { Stub } from '../spies/stubs.js';
import type { Original } from './original.js';

/** How the spies of one mock are made. */
export interface Spies {
  readonly fn: SpyFactory;
  readonly original: Original;
  /** What a call does when nothing else is set. */
  readonly fallback: Method | undefined;
}

function fits({ isSame }: Original, expected: unknown, actual: unknown): boolean {
  if (expected === actual) return true;
  // `in` comes first, since reading the name on a mock would make it a matcher.
  const asksItself = isObject(expected) && 'asymmetricMatch' in expected && isMatcher(expected);
  return asksItself ? fitsMatcher(expected, actual) : isSame(expected, actual);
}

// Vitest 2 resets a spy to an empty function of this name.
const isReset = (current: Method | undefined): boolean => !current || current.name === 'implementation';

/** Gives a spy `calledWith`. A call that no stub takes goes to `otherwise`. */
function addCalledWith(
  spies: Spies,
  spy: RunnerSpy,
  otherwise: Method | undefined,
  isGiven: boolean,
): RunnerSpy {
  const { fn, original, fallback } = spies;
  let stubs: Stub[] | undefined;
  (spy as RunnerSpy & { calledWith: Method }).calledWith = (...args) => {
    const current = spy.getMockImplementation();
    if (isReset(current) || current === otherwise || (isGiven && !stubs)) {
      stubs = [];
      spy.mockImplementation(function (...actual) {
        const stub = stubs!.find((each) => each.args.every((one, at) => fits(original, one, actual[at])));
        return (stub?.spy ?? otherwise)?.apply(this, actual);
      });
    }
    const stub = { args, spy: fn(fallback) };
    (stubs ??= []).unshift(stub);
    return stub.spy;
  };
  return spy;
}

/** A new spy with `calledWith`. */
export function newSpy(spies: Spies): RunnerSpy {
  return addCalledWith(spies, spies.fn(spies.fallback), spies.fallback, false);
}

/** A spy that the user gave, with `calledWith` added unless it has that. Its implementation becomes the default. */
export function givenSpy(spies: Spies, spy: RunnerSpy): RunnerSpy {
  if ('calledWith' in spy) return spy;
  return addCalledWith(spies, spy, spies.fallback ?? spy.getMockImplementation(), true);
}
