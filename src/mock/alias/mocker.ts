// The functions of vitest-mock-extended and jest-mock-extended. Each entry gives them its package's types.
import { check, checkFunction } from '../../core/support/check.js';
import { isObject, type Method } from '../../core/support/reflect.js';
import { isPrototype, shapeOf, valuesOn } from '../objects/class-shape.js';
import { type RunnerSpy, spyFactoryOf } from '../spies/runner.js';
import { givenSpy, newSpy } from './called-with.js';
import { forgetAs } from './forget.js';
import { type Original } from './original.js';
import type { Configuration, GlobalConfig, MockOpts } from './types.js';
import { mockOver, viewed } from './view.js';

/** The functions, before an entry has typed them. */
export interface AliasMocker {
  readonly configuration: Configuration;
  readonly mock: (values?: unknown, options?: MockOpts) => unknown;
  readonly mockDeep: (first?: unknown, second?: unknown) => unknown;
  readonly calledWithFn: (options?: { fallbackMockImplementation?: unknown; mock?: unknown }) => unknown;
  readonly stub: () => unknown;
  readonly mockClear: (mock: unknown) => unknown;
  readonly mockReset: (mock: unknown) => unknown;
}

/** The object that a mock is a view of: the values themselves, unless they cannot or must not be changed. */
function targetFor(values: object): object {
  if (isPrototype(values)) {
    const { prototype } = shapeOf({ prototype: values });
    return Object.setPrototypeOf(valuesOn(values), prototype) as object;
  }
  if (Object.isExtensible(values)) return values;
  return Object.assign(Object.create(Reflect.getPrototypeOf(values)) as object, values);
}

function isDeepOptions(first: unknown): first is MockOpts {
  if (!isObject(first)) return false;
  const given = (viewed.get(first) ?? first) as MockOpts & { funcPropSupport?: unknown };
  return typeof given.fallbackMockImplementation === 'function' || given.funcPropSupport === true;
}

function fallbackOf(caller: string, given: unknown): Method | undefined {
  if (given) checkFunction(`${caller}: fallbackMockImplementation`, given);
  return (given || undefined) as Method | undefined;
}

/** Makes the functions of one package, given its runner's spy factory. */
export function aliasMocker(factory: unknown, original: Original): AliasMocker {
  const fn = spyFactoryOf(factory);
  const DEFAULT_CONFIG: GlobalConfig = { ignoreProps: ['then'] };
  let config = DEFAULT_CONFIG;

  function mock(values: unknown = {}, options?: MockOpts): unknown {
    check(isObject(values), 'mock: the values', 'an object or a class', values);
    return mockOver(targetFor(values), {
      fn,
      original,
      fallback: fallbackOf('mock', options?.fallbackMockImplementation),
      deep: Boolean(options?.deep),
      isIgnored: (key) =>
        Boolean(config.ignoreProps?.includes(key) || (key === 'toJSON' && options?.useActualToJSON)),
    });
  }

  return {
    configuration: {
      DEFAULT_CONFIG,
      configure: (given) => void (config = { ...DEFAULT_CONFIG, ...given }),
      resetConfig: () => void (config = DEFAULT_CONFIG),
    },
    mock,
    mockDeep: (first, second) =>
      isDeepOptions(first)
        ? mock(second, { deep: true, fallbackMockImplementation: first.fallbackMockImplementation })
        : mock(first, { deep: true }),
    calledWithFn({ fallbackMockImplementation, mock: given } = {}) {
      const spies = { fn, original, fallback: fallbackOf('calledWithFn', fallbackMockImplementation) };
      return given ? givenSpy(spies, given as RunnerSpy) : newSpy(spies);
    },
    stub() {
      const target: Record<PropertyKey, unknown> = {};
      const view = new Proxy(target, { get: (_, key) => (key in target ? target[key] : fn()) });
      viewed.set(view, target);
      return view;
    },
    mockClear: (given) => forgetAs(original, 'mockClear', given),
    mockReset: (given) => forgetAs(original, 'mockReset', given),
  };
}
