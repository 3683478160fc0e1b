// The objects that users hold: a layer of rules over some values, a spy or a real object.
import { type AnyRule, ownedLayer } from '../../core/extension.js';
import { isMethod, isPlainObject, type Method } from '../../core/support/reflect.js';
import { isBunSpy } from '../spies/bun.js';
import type { ClassShape } from './class-shape.js';
import { CallThrough } from '../spies/call-through.js';
import { type Reach, Recorder, recorderOf } from './recorder.js';
import { isSpy, type Runner, type RunnerSpy } from '../spies/runner.js';
import { spyRule } from './spy-rule.js';
import { adopt } from '../spies/stubs.js';

/** The rules that some settings come to. The mocks that share them share the work of matching names. */
export interface Blueprint extends Reach {
  readonly runner: Runner;
  /** The rules of a mock, which has only a class's members if it is given a shape. */
  readonly tiers: (shape?: ClassShape) => readonly AnyRule[];
}

function assemble(target: object, rules: readonly AnyRule[], recorder: Recorder): object {
  return ownedLayer(target, rules, { name: recorder.name, receiver: 'proxy' }, recorder);
}

// No rule sees a symbol, so a method under one is given its spy here.
function spyAround(runner: Runner, label: string, method: Method): RunnerSpy {
  return isSpy(method) ? adopt(runner, label, method) : new CallThrough(runner, label, method).spy;
}

function isPlainArray(value: unknown): value is unknown[] {
  // `Array.prototype` is itself an array, in any realm, and a subclass's prototype is not.
  return Array.isArray(value) && Array.isArray(Reflect.getPrototypeOf(value));
}

function holdsPlainObject(list: unknown[], seen = new Set<unknown>()): boolean {
  seen.add(list);
  return list.some((item) =>
    isPlainArray(item)
      ? !seen.has(item) && holdsPlainObject(item, seen)
      : isPlainObject(item) && !recorderOf(item),
  );
}

/** What a mock holds in place of a value. `made` has what was made for each object so far, for cycles. */
function nested(blueprint: Blueprint, label: string, value: unknown, made: Map<unknown, object>): unknown {
  if (made.has(value)) return made.get(value);
  if (isPlainObject(value) && !recorderOf(value)) {
    const target = {};
    const mock = assemble(target, blueprint.tiers(), new Recorder(label, target, false, blueprint));
    copyValues(blueprint, label, value, target, made.set(value, mock));
    return mock;
  }
  if (!blueprint.entersArrays || !isPlainArray(value) || !holdsPlainObject(value)) return value;
  const list = Object.assign(value.slice(), value);
  made.set(value, list);
  value.forEach((item, index) => (list[index] = nested(blueprint, `${label}.${index}`, item, made)));
  return list;
}

/** Puts a plain value in the place of a property that cannot be assigned, such as a getter with no setter. */
export function assignOver(object: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Copies the own properties of `given`. With `made`, each plain object among them becomes a mock. */
function copyValues(
  blueprint: Blueprint,
  name: string,
  given: object,
  target: object,
  made?: Map<unknown, object>,
): void {
  for (const key of Reflect.ownKeys(given)) {
    const property = Reflect.getOwnPropertyDescriptor(given, key)!;
    const value: unknown = property.value;
    if (typeof key === 'symbol' && isMethod(value)) {
      property.value = spyAround(blueprint.runner, `${name}[${String(key)}]`, value);
    } else if (made && 'value' in property) {
      property.value = nested(blueprint, `${name}.${String(key)}`, value, made);
    }
    if ('value' in property) property.writable = true;
    else property.set ??= (assigned: unknown) => void assignOver(target, key, assigned);
    Reflect.defineProperty(target, key, { ...property, configurable: true });
  }
}

/** Makes a mock with a copy of `values`. */
export function buildMock(blueprint: Blueprint, name: string, values?: object, shape?: ClassShape): object {
  const target = shape ? (Object.create(shape.prototype) as object) : {};
  const mock = assemble(target, blueprint.tiers(shape), new Recorder(name, target, true, blueprint));
  if (!values) return mock;
  const nests = blueprint.deep || blueprint.runner.extended;
  copyValues(
    blueprint,
    name,
    values,
    target,
    nests ? new Map<unknown, object>().set(values, mock) : undefined,
  );
  return mock;
}

/** Makes a second mock that shares the values and the spies of the first. */
export function buildLinked(
  blueprint: Blueprint,
  name: string,
  values: object,
  { methods }: Recorder,
): object {
  return assemble(values, blueprint.tiers(), new Recorder(name, values, true, blueprint, methods));
}

/** Makes a member of a deep mock, which is both a spy and a mock. */
export function buildOverSpy(
  blueprint: Blueprint,
  name: string,
  spy: RunnerSpy,
  rules: readonly AnyRule[],
): object {
  // Every function has these two, and a mocked type may need to assign its own.
  for (const key of ['name', 'length']) Reflect.defineProperty(spy, key, { writable: true });
  const recorder = new Recorder(name, spy, false, blueprint);
  if (!isBunSpy(spy)) return assemble(spy, rules, recorder);
  // Bun's `expect` refuses a Proxy of a spy, so there the mock goes behind the spy.
  Reflect.setPrototypeOf(spy, assemble(Object.create(Function.prototype) as object, rules, recorder));
  return spy;
}

/** Makes a view of a real object whose methods are spies. */
export function buildSpy(runner: Runner, name: string, real: object): object {
  return ownedLayer(
    real,
    [spyRule({ runner })],
    { name, receiver: 'auto' },
    new Recorder(name, undefined, true),
  );
}
