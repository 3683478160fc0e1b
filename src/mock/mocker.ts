import { check, checkNoOptions, checkOptions } from '../core/support/check.js';
import { isClass, isObject } from '../core/support/reflect.js';
import { checkValues, choicesOf, valuesFirst, withClass } from './arguments.js';
import { buildLinked, buildMock, buildSpy } from './objects/build.js';
import { isPrototype, shapeOf, valuesOn } from './objects/class-shape.js';
import { blueprintOf } from './objects/rules.js';
import { any, captor } from './matching/matchers.js';
import { recorderOf } from './objects/recorder.js';
import { type Runner, spyFactoryOf } from './spies/runner.js';
import { stubbable } from './spies/stubs.js';
import { callsOf, forget } from './objects/tree.js';
import type { Mocker } from './types/mocks.js';

function mockMaker(runner: Runner, deep: boolean): (values?: unknown, options?: unknown) => unknown {
  const caller = deep ? 'mockDeep' : 'mock';
  const defaults = choicesOf(caller, {});
  const usual = blueprintOf(runner, deep, defaults);
  return function make(values, options): unknown {
    if (values === undefined)
      return options === undefined ? buildMock(usual, defaults.name) : make({}, options);
    const first = recorderOf(values);
    // It is already the mock that is asked for.
    if (first?.reach && options === undefined && (first.reach.deep || !deep)) return values;

    if (isClass(values) && !first) return make({}, withClass(caller, values, options));

    checkValues(caller, values);
    const choices = options === undefined ? defaults : choicesOf(caller, options);
    const { name, of, rules, otherwise } = choices;
    const blueprint = otherwise || rules.length > 0 ? blueprintOf(runner, deep, choices) : usual;
    if (first?.values && !of) return buildLinked(blueprint, name, first.values, first);
    if (!isPrototype(values)) return buildMock(blueprint, name, values, of && shapeOf(of));
    const shape = of ? shapeOf(of) : { ...shapeOf({ prototype: values }), isOpen: true };
    return buildMock(blueprint, name, valuesOn(values), shape);
  };
}

function makeSpy(runner: Runner, real: unknown, options: unknown): object {
  checkNoOptions('spy', options);
  check(isObject(real), 'spy: the argument', 'an object or a class', real);
  const name: unknown = (typeof real === 'function' ? real : real.constructor)?.name;
  return buildSpy(runner, name && typeof name === 'string' && name !== 'Object' ? name : 'spy', real);
}

function makeFunction(runner: Runner, given: unknown): unknown {
  if (typeof given === 'function') {
    throw new TypeError('mockFn takes no function; give it one with mockFn().mockImplementation(...)');
  }
  checkNoOptions('mockFn', given);
  return stubbable(runner, 'mockFn', undefined);
}

/**
 * The mock functions for a test runner, given its spy factory: `jest.fn` or `vi.fn`.
 *
 * @example
 * ```ts
 * import { mocker } from 'ghost-methods/mock';
 * import { fn } from 'jest-mock';
 *
 * const { mock } = mocker(fn);
 * const shop = mock<{ price(item: string): number }>();
 * shop.price.mockReturnValue(3);
 *
 * console.log(shop.price('tea')); // => 3
 * ```
 */
export function mocker(fn: () => { readonly mock: object }, options: { extended: true }): Mocker<'declared'>;
export function mocker(fn: () => { readonly mock: object }, options?: { extended?: boolean }): Mocker;
export function mocker(
  factory: unknown,
  options: { extended?: boolean } = {},
): Record<keyof Mocker, unknown> {
  const fn = spyFactoryOf(factory);
  checkOptions('mocker', options, ['extended']);
  const { extended = false } = options;
  check(typeof extended === 'boolean', 'mocker: extended', 'a boolean', extended);
  const runner = { fn, extended };
  const mockDeep = mockMaker(runner, true);
  return {
    mock: mockMaker(runner, false),
    mockDeep: (first?: unknown, second?: unknown) => mockDeep(...valuesFirst(first, second)),
    mockFn: (given?: unknown) => makeFunction(runner, given),
    spy: (real: unknown, given?: unknown) => makeSpy(runner, real, given),
    mockClear: (mock: unknown) => forget('mockClear', mock),
    mockReset: (mock: unknown) => forget('mockReset', mock),
    callsOf,
    any,
    captor,
  };
}
