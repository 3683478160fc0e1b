import { checkRules } from '../core/extension.js';
import {
  check,
  checkFunction,
  checkNoOptions,
  checkOptions,
  isClass,
  isObject,
  isPlainObject,
} from '../core/support/check.js';
import { buildMock, buildSpy, kindOf } from './build.js';
import { shapeOf } from './class-shape.js';
import { isSpy, type SpyFactory } from './runner.js';
import { callsOf, forget } from './tree.js';
import type { Mocker, MockOptions } from './types.js';

function mockMaker(
  fn: SpyFactory,
  deep: boolean,
): (values?: unknown, options?: MockOptions<object>) => object {
  const caller = deep ? 'mockDeep' : 'mock';
  const usual = kindOf({ fn, deep, strict: false, chain: false, rules: [] });
  return (values = {}, options) => {
    check(isPlainObject(values), `${caller}: the values`, 'a plain object (spy takes a real one)', values);
    if (options === undefined) return buildMock(usual, 'mock', values);
    checkOptions(caller, options, ['name', 'strict', 'of', 'rules', 'chain']);
    const { of, strict = false, chain = false, rules = [] } = options;
    check(of === undefined || isClass(of), `${caller}: of`, 'a class', of);
    const { name = of?.name || 'mock' } = options;
    check(name && typeof name === 'string', `${caller}: name`, 'a string that is not empty', name);
    check(typeof strict === 'boolean', `${caller}: strict`, 'a boolean', strict);
    check(typeof chain === 'boolean', `${caller}: chain`, 'a boolean', chain);
    if (strict && chain)
      throw new TypeError(`${caller}: strict and chain each decide an unstubbed call; give one`);
    checkRules(caller, rules);
    const kind = strict || chain || rules.length ? kindOf({ fn, deep, strict, chain, rules }) : usual;
    return buildMock(kind, name, values, of && shapeOf(of));
  };
}

function makeSpy(fn: SpyFactory, real: unknown, options: unknown): object {
  checkNoOptions('spy', options);
  check(isObject(real), 'spy: the argument', 'an object or a class', real);
  const name: unknown = (typeof real === 'function' ? real : real.constructor)?.name;
  return buildSpy(fn, name && typeof name === 'string' && name !== 'Object' ? name : 'spy', real);
}

/** The mock functions for a test runner, given its spy factory: `jest.fn` or `vi.fn`. */
export function mocker(fn: () => { readonly mock: object }): Mocker;
export function mocker(factory: unknown): Record<keyof Mocker, unknown> {
  checkFunction('mocker: the spy factory', factory);
  if (isSpy(factory))
    throw new TypeError('mocker: pass the spy factory itself, as in mocker(jest.fn), not a spy');
  const fn = factory as SpyFactory;
  return {
    mock: mockMaker(fn, false),
    mockDeep: mockMaker(fn, true),
    spy: (real: unknown, options?: unknown) => makeSpy(fn, real, options),
    mockClear: (mock: unknown) => forget('mockClear', mock),
    mockReset: (mock: unknown) => forget('mockReset', mock),
    callsOf,
  };
}
