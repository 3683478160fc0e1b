// A mock is three tiers of rules: spies, the user's rules, and the answer to an unstubbed call.
import { addEach, type AnyRule, narrowed, type OwnedName } from '../../core/extension.js';
import type { Method } from '../../core/support/reflect.js';
import { buildMock, buildOverSpy, type Blueprint } from './build.js';
import type { ClassShape } from './class-shape.js';
import type { Recorder } from './recorder.js';
import type { Runner, RunnerSpy } from '../spies/runner.js';
import { inertGhost, spyRule } from './spy-rule.js';
import { unstubbed } from '../spies/unstubbed.js';

// Jest takes a function that has `calls.all` for a Jasmine spy, so a deep mock's functions lack this.
const RESERVED_ON_SPIES = 'calls';

// Angular calls this on every provider as a test ends. No regex adds it, and no mock may fail a test over it.
const TEARDOWN = 'ngOnDestroy';

/** What holds for a mock and for every further mock that it makes. */
export interface Settings {
  readonly rules: readonly AnyRule[];
  /** What an unstubbed call does: throw, return a further mock, run a function, or nothing. */
  readonly otherwise: 'strict' | 'chain' | Method | undefined;
}

/** Makes the rules for some settings. */
export function blueprintOf(runner: Runner, deep: boolean, { rules, otherwise }: Settings): Blueprint {
  function unstubbedCall({ owner: recorder, name }: OwnedName<Recorder>): Method {
    const label = `${recorder.name}.${name}`;
    if (otherwise === 'chain') {
      return () => (recorder.methods.get(name)!.further ??= buildMock(blueprint, `${label}()`));
    }
    if (otherwise === undefined || name === TEARDOWN) return () => undefined;
    if (otherwise !== 'strict') return otherwise;
    return (...args) => {
      throw unstubbed(runner, label, recorder.methods.get(name)!.spy, args);
    };
  }

  let onSpies: readonly AnyRule[] | undefined;
  function deepen(spy: RunnerSpy, label: string): object {
    onSpies ??= [
      spies,
      ...usual.slice(1).map((each) => narrowed(each, (name) => name !== RESERVED_ON_SPIES)),
    ];
    return buildOverSpy(blueprint, label, spy, onSpies);
  }

  // Any of a class's members may have a rule of the user's, but only a method is answered by the last rule.
  function within({ methods, names, isOpen }: ClassShape): AnyRule[] {
    if (isOpen) return [...usual, addEach(methods, unstubbedCall)];
    const own = given.map((each) => narrowed(each, (name) => names.includes(name)));
    return [spies, ...own, addEach(methods, unstubbedCall)];
  }

  const given = [...rules];
  const isInert = otherwise === undefined && given.length === 0;
  const spying = { runner, isInert, deepen: deep ? deepen : undefined };
  const spies = spyRule(spying);
  const usual = [spies, ...given, addEach(/./s, unstubbedCall), addEach(TEARDOWN, unstubbedCall)];
  const blueprint: Blueprint = {
    runner,
    deep,
    entersArrays: runner.extended,
    plainGhost: isInert ? (recorder, name) => inertGhost(spying, recorder, name) : undefined,
    tiers: (shape) => (shape ? within(shape) : usual),
  };
  return blueprint;
}
