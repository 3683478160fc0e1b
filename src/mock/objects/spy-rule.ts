import { type AnyRule, replaceEach, type OwnedName } from '../../core/extension.js';
import type { Method } from '../../core/support/reflect.js';
import { CallThrough } from '../spies/call-through.js';
import { type Recorded, type Recorder, recorderOf } from './recorder.js';
import { isSpy, type Runner, type RunnerSpy } from '../spies/runner.js';
import { adopt, stubbable } from '../spies/stubs.js';

/** How a mock makes its spies. */
export interface Spying {
  readonly runner: Runner;
  /** Whether a ghost's unstubbed call only returns `undefined`. Its spy then needs no implementation, and is cheaper. */
  readonly isInert?: boolean;
  /** What to give in place of a ghost's spy. */
  readonly deepen?: (spy: RunnerSpy, name: string) => object;
}

// A `function`, since Vitest constructs the implementation of a spy that is called with `new`.
function constructible(method: Method): Method {
  return function (...args) {
    return method.apply(this, args);
  };
}

function recordGhost({ runner, deepen }: Spying, label: string, proceed?: Method): Recorded {
  const spy = stubbable(runner, label, proceed && constructible(proceed));
  return { value: deepen?.(spy, label) ?? spy, spy };
}

function recordReal({ runner }: Spying, label: string, real: Method, proceed: Method): Recorded {
  const callThrough = new CallThrough(runner, label, real, proceed);
  return { value: callThrough.spy, spy: callThrough.spy, callThrough };
}

/** What `spyRule` gives for an inert ghost, or nothing where the name once had a real method. */
export function inertGhost(spying: Spying, { name: owner, methods }: Recorder, name: string): unknown {
  let recorded = methods.get(name);
  if (!recorded) methods.set(name, (recorded = recordGhost(spying, `${owner}.${name}`)));
  return recorded.callThrough ? undefined : recorded.value;
}

/** Puts a spy around every method beneath it, real or ghost, when that method is first read. */
export function spyRule(spying: Spying): AnyRule {
  return replaceEach(({ name, owner: recorder, real, proceed }: OwnedName<Recorder>) => {
    const label = `${recorder.name}.${name}`;
    if (real) {
      // `toString` and `call` stay as they are, and so does a spy's own API in a deep mock.
      if (!real.isSendable || isSpy(real.holder) || recorderOf(real.value)) return real.value;
      if (recorder.values && isSpy(real.value)) return adopt(spying.runner, label, real.value);
    }

    const method = real?.value as Method | undefined;
    let recorded = recorder.methods.get(name);
    // The spy and its calls stay when the method beneath it is replaced or deleted.
    if (recorded?.callThrough) recorded.callThrough.turnTo(method ?? proceed, proceed);
    else if (method) recorded = recordReal(spying, label, method, proceed);
    else recorded ??= recordGhost(spying, label, spying.isInert ? undefined : proceed);
    recorder.methods.set(name, recorded);
    return recorded.value;
  });
}
