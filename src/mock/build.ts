// A mock is three tiers of rules: spies, the user's rules, and the answer to an unstubbed call.
import { addEach, type AnyRule, narrowed, ownedLayer, type Slot } from '../core/extension.js';
import { isMethod, isPlainObject, type Method } from '../core/support/check.js';
import type { ClassShape } from './class-shape.js';
import { type Recorder, recorderFor, recorderOf } from './recorder.js';
import { isSpy, type RunnerSpy, type SpyFactory } from './runner.js';
import { spyRule } from './spy-rule.js';
import { adopt, stubbable, stubsOf } from './stubs.js';
import { unstubbed } from './unstubbed.js';

// Jest takes a function that has `calls.all` for a Jasmine spy, so a deep mock's functions lack this.
const RESERVED_ON_SPIES = 'calls';

// Angular calls this on every provider as a test ends. No regex adds it, and no mock may fail a test over it.
const TEARDOWN = 'ngOnDestroy';

/** What holds for a mock and for every further mock that it makes. */
export interface Settings {
  readonly fn: SpyFactory;
  readonly deep: boolean;
  readonly strict: boolean;
  readonly chain: boolean;
  readonly rules: readonly AnyRule[];
}

/** The rules that some settings come to. The mocks that share them share the work of matching names. */
export interface Kind {
  readonly fn: SpyFactory;
  readonly deep: boolean;
  /** The rules of a mock, which has only a class's members if it is given a shape. */
  readonly tiers: (shape?: ClassShape) => readonly AnyRule[];
}

function assemble(target: object, rules: readonly AnyRule[], name: string, isDistinct: boolean): object {
  return ownedLayer(target, rules, { name, receiver: 'proxy' }, recorderFor(name, target, isDistinct));
}

/** Makes the rules for some settings. */
export function kindOf({ fn, deep, strict, chain, rules }: Settings): Kind {
  function unstubbedCall({ owner: recorder, name }: Slot<Recorder>): Method {
    return (...args) => {
      const method = recorder.methods.get(name)!;
      if (strict && name !== TEARDOWN) throw unstubbed(`${recorder.name}.${name}`, args, stubsOf(method.spy));
      return chain ? (method.further ??= buildMock(kind, `${recorder.name}.${name}()`, {})) : undefined;
    };
  }

  let onSpies: readonly AnyRule[] | undefined;
  function deepen(spy: RunnerSpy, label: string): object {
    // Every function has these two, and a mocked type may need to assign its own.
    for (const key of ['name', 'length']) Reflect.defineProperty(spy, key, { writable: true });
    onSpies ??= [
      spies,
      ...usual.slice(1).map((each) => narrowed(each, (name) => name !== RESERVED_ON_SPIES)),
    ];
    return assemble(spy, onSpies, label, false);
  }

  // Any of a class's members may have a rule of the user's, but only a method is answered by the last rule.
  function within({ methods, names }: ClassShape): AnyRule[] {
    const own = given.map((each) => narrowed(each, (name) => names.includes(name)));
    return [spies, ...own, addEach(methods, unstubbedCall)];
  }

  const given = [...rules];
  const spies = spyRule({
    fn,
    isInert: !strict && !chain && !rules.length,
    deepen: deep ? deepen : undefined,
  });
  const usual = [spies, ...given, addEach(/./s, unstubbedCall), addEach(TEARDOWN, unstubbedCall)];
  const kind: Kind = { fn, deep, tiers: (shape) => (shape ? within(shape) : usual) };
  return kind;
}

// No rule sees a symbol, so a method under one is given its spy here.
function spyAround(fn: SpyFactory, label: string, method: Method): RunnerSpy {
  return isSpy(method) ? adopt(fn, label, method) : stubbable(fn, label, method);
}

/** Makes a mock with a copy of `values`. In a deep mock, each plain object among them becomes a mock as well. */
export function buildMock(kind: Kind, name: string, values: object, shape?: ClassShape): object {
  const made = new Map<object, object>();
  const build = (label: string, given: object, isDistinct = false, own?: ClassShape): object => {
    const target = own ? (Object.create(own.prototype) as object) : {};
    const mock = assemble(target, kind.tiers(own), label, isDistinct);
    made.set(given, mock);
    for (const key of Reflect.ownKeys(given)) {
      const property = Reflect.getOwnPropertyDescriptor(given, key)!;
      const value: unknown = property.value;
      if (kind.deep && isPlainObject(value) && !recorderOf(value)) {
        property.value = made.get(value) ?? build(`${label}.${String(key)}`, value);
      } else if (typeof key === 'symbol' && isMethod(value)) {
        property.value = spyAround(kind.fn, `${label}[${String(key)}]`, value);
      }
      if ('value' in property) property.writable = true;
      Reflect.defineProperty(target, key, { ...property, configurable: true });
    }
    return mock;
  };
  return build(name, values, true, shape);
}

/** Makes a view of a real object whose methods are spies. */
export function buildSpy(fn: SpyFactory, name: string, real: object): object {
  return ownedLayer(real, [spyRule({ fn })], { name, receiver: 'auto' }, recorderFor(name, undefined, true));
}
