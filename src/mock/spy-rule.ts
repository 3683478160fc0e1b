import { type AnyRule, replaceEach, type Slot } from '../core/extension.js';
import type { Method } from '../core/support/check.js';
import { type Recorded, type Recorder, recorderOf } from './recorder.js';
import { isSpy, type RunnerSpy, type SpyFactory } from './runner.js';
import { adopt, stubbable } from './stubs.js';

/** How a mock makes its spies. */
export interface Spying {
  readonly fn: SpyFactory;
  /** Whether a ghost's unstubbed call only returns `undefined`. Its spy then needs no implementation, and is cheaper. */
  readonly isInert?: boolean;
  /** What to give in place of a ghost's spy. */
  readonly deepen?: (spy: RunnerSpy, name: string) => object;
}

function record({ fn, isInert, deepen }: Spying, label: string, { real, proceed }: Slot<Recorder>): Recorded {
  const fallback: Method | undefined =
    isInert && !real
      ? undefined
      : function (...args) {
          return recorded.proceed.apply(this, args);
        };
  const spy = stubbable(fn, label, fallback);
  const recorded = { value: (!real && deepen?.(spy, label)) || spy, spy, proceed };
  return recorded;
}

/** Puts a spy around every method beneath it, real or ghost, when that method is first read. */
export function spyRule(spying: Spying): AnyRule {
  return replaceEach((slot: Slot<Recorder>) => {
    const { name, owner: recorder, real, proceed } = slot;
    const label = `${recorder.name}.${name}`;
    if (real) {
      // `toString` and `call` stay as they are, and so does a spy's own API in a deep mock.
      if (!real.isSendable || isSpy(real.holder) || recorderOf(real.value)) return real.value;
      if (recorder.values && isSpy(real.value)) return adopt(spying.fn, label, real.value);
    }

    const recorded = recorder.methods.get(name) ?? record(spying, label, slot);
    // The spy and its calls stay when the method beneath it is replaced.
    recorded.proceed = proceed;
    recorder.methods.set(name, recorded);
    return recorded.value;
  });
}
