// `any` and `captor`, in the form that Jest, Vitest and Bun take for one of their own asymmetric matchers.
import { isObject } from '../../core/support/reflect.js';

/** A matcher such as `expect.any(Number)`. */
export type AsymmetricMatcher = {
  asymmetricMatch(actual: unknown): boolean;
};

/** A matcher that fits anything, and keeps what it was matched with. */
export type Captor<Value> = AsymmetricMatcher & {
  /** The latest value. */
  readonly value: Value;
  /** Every value, oldest first. */
  readonly values: Value[];
};

/** Whether a value is an asymmetric matcher. */
export function isMatcher(value: unknown): value is AsymmetricMatcher {
  return isObject(value) && typeof (value as Partial<AsymmetricMatcher>).asymmetricMatch === 'function';
}

/** A matcher of a runner's own, which knows how that runner compares. */
interface RunnerMatcher {
  asymmetricMatch(actual: unknown, testers?: unknown[]): boolean;
  getMatcherContext?(): { customTesters?: unknown[]; utils: { iterableEquality: unknown } };
}

/** Tries a matcher as `toHaveBeenCalledWith` does. Without its testers, Vitest finds any two `Set`s equal. */
export function fitsMatcher(matcher: RunnerMatcher, actual: unknown): boolean {
  const context = matcher.getMatcherContext?.();
  if (!context) return matcher.asymmetricMatch(actual);
  return matcher.asymmetricMatch(actual, [...(context.customTesters ?? []), context.utils.iterableEquality]);
}

class Wildcard implements AsymmetricMatcher {
  // Printers go by this and by `toAsymmetricMatcher`.
  readonly $$typeof = Symbol.for('jest.asymmetricMatcher');

  asymmetricMatch(_actual: unknown): boolean {
    return true;
  }

  toString(): string {
    return 'any';
  }

  toAsymmetricMatcher(): string {
    return `${this.toString()}()`;
  }
}

// What captors have met during the comparison that is under way in `withCaptures`.
let pending: (() => void)[] | undefined;

class Capturing<Value> extends Wildcard implements Captor<Value> {
  value = undefined as Value;
  readonly values: Value[] = [];

  override asymmetricMatch(actual: unknown): boolean {
    const keep = (): void => void this.values.push((this.value = actual as Value));
    if (pending) pending.push(keep);
    else keep();
    return true;
  }

  override toString(): string {
    return 'captor';
  }
}

/** Runs a comparison. The captors in it keep nothing until `keep` is called, since another part may differ. */
export function withCaptures(compare: () => boolean): { fits: boolean; keep: () => void } {
  const outer = pending;
  const met: (() => void)[] = (pending = []);
  try {
    return { fits: compare(), keep: () => met.forEach((keep) => keep()) };
  } finally {
    pending = outer;
  }
}

/** Whether a value is an `any()` or a captor, which also fit an argument that was left out. */
export function isWildcard(value: unknown): boolean {
  return value instanceof Wildcard;
}

/** A matcher that fits anything. */
export function any(): AsymmetricMatcher {
  return new Wildcard();
}

/** A matcher that fits anything, and keeps it. */
export function captor<Value>(): Captor<Value> {
  return new Capturing();
}
