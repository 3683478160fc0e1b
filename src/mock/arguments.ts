// The arguments of `mock` and `mockDeep`, checked and put in one form.
import { checkRules } from '../core/extension.js';
import { check, checkFunction, checkOptions } from '../core/support/check.js';
import { isClass, isObject, type Method, tagOf } from '../core/support/reflect.js';
import type { Settings } from './objects/rules.js';
import type { MockOptions } from './types/mocks.js';

const OPTIONS = ['name', 'strict', 'of', 'rules', 'chain', 'fallbackMockImplementation'];

/** What the options of a mock come to. */
export interface Choices extends Settings {
  readonly name: string;
  readonly of: { prototype: object } | undefined;
}

/** Refuses values whose contents are not in their fields, and so would be lost: an array, a `Map`, a `Date`. */
export function checkValues(caller: string, values: unknown): asserts values is object {
  const isInstance = isObject(values) && typeof values !== 'function' && !Array.isArray(values);
  const hasFields = isInstance && (tagOf(values) === 'Object' || Reflect.ownKeys(values).length > 0);
  check(hasFields, `${caller}: the values`, 'an object with fields (spy takes any real one)', values);
}

/** Checks the options of a mock, and fills in the defaults. */
export function choicesOf(caller: string, options: unknown): Choices {
  checkOptions(caller, options, OPTIONS);
  const given = options as MockOptions<object>;
  const { of, strict = false, chain = false, rules = [], fallbackMockImplementation: fallback } = given;
  check(of === undefined || isClass(of), `${caller}: of`, 'a class', of);
  const { name = of?.name || 'mock' } = given;
  check(name && typeof name === 'string', `${caller}: name`, 'a string that is not empty', name);
  check(typeof strict === 'boolean', `${caller}: strict`, 'a boolean', strict);
  check(typeof chain === 'boolean', `${caller}: chain`, 'a boolean', chain);
  if (fallback !== undefined) checkFunction(`${caller}: fallbackMockImplementation`, fallback);
  checkRules(caller, rules);

  const rivals = (['strict', 'chain', 'fallbackMockImplementation'] as const).filter((key) => given[key]);
  if (rivals.length > 1) {
    throw new TypeError(`${caller}: ${rivals.join(' and ')} each decide an unstubbed call; give one`);
  }
  const otherwise = strict ? 'strict' : chain ? 'chain' : (fallback as Method | undefined);
  return { name, of, rules, otherwise };
}

/** The options that `mock(SomeClass, options)` comes to. */
export function withClass(caller: string, type: object, options: unknown = {}): object {
  checkOptions(caller, options, OPTIONS);
  const { of = type } = options as { of?: unknown };
  check(of === type, `${caller}: of`, 'left out where the first argument is a class', of);
  return { ...(options as object), of };
}

/** The values and the options of `mockDeep`, which also takes the mock-extended packages' order: options first. */
export function valuesFirst(first: unknown, second: unknown): [values: unknown, options: unknown] {
  // Own keys only, since a mock has any name.
  const has = (key: string): boolean => isObject(first) && Object.hasOwn(first, key);
  if (!has('fallbackMockImplementation') && !has('funcPropSupport')) return [first, second];

  // Every member of a deep mock has properties, so `funcPropSupport` has nothing to turn on.
  const { fallbackMockImplementation, ...values } = first as Record<string, unknown>;
  delete values.funcPropSupport;
  if (second !== undefined)
    checkOptions('mockDeep', first, ['fallbackMockImplementation', 'funcPropSupport']);
  return [second === undefined ? values : second, { fallbackMockImplementation }];
}
