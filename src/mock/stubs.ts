// `calledWith`: answers for particular arguments, in front of whatever else a spy would do.
import type { Method } from '../core/support/check.js';
import { shared } from '../core/support/shared.js';
import { equals } from './equals.js';
import { isUnnamed, type RunnerSpy, type SpyFactory, spyWith } from './runner.js';

/** The spy that answers some arguments. */
export interface Stub {
  readonly args: readonly unknown[];
  readonly spy: RunnerSpy;
}

const stubs = shared('stubs', new WeakMap<RunnerSpy, readonly Stub[]>());

/** A spy's argument stubs, latest first. A reset takes them all away. */
export function stubsOf(spy: RunnerSpy): readonly Stub[] {
  return (!isUnnamed(spy) && stubs.get(spy)) || [];
}

// Gives a spy its name and `calledWith`. `fallback` is what it does when nothing is stubbed.
function addCalledWith(fn: SpyFactory, spy: RunnerSpy, name: string, fallback?: Method): RunnerSpy {
  const install = spy.mockImplementation;
  let preferred = spy.getMockImplementation();
  if (isUnnamed(spy)) spy.mockName(name);

  function catchUpWithReset(): void {
    if (!isUnnamed(spy)) return;
    spy.mockName(name);
    stubs.delete(spy);
    preferred = undefined;
  }

  // A `function`, since Vitest constructs the implementation of a spy that is called with `new`.
  const answering = (among: readonly Stub[]): Method =>
    function (...args) {
      const answer = among.find((stub) => equals(stub.args, args))?.spy ?? preferred ?? fallback;
      return answer && (new.target ? (Reflect.construct(answer, args) as unknown) : answer.apply(this, args));
    };

  // `mockReturnValue` and the like all come through here, so a default never displaces the stubs.
  spy.mockImplementation = (implementation) => {
    catchUpWithReset();
    preferred = implementation;
    return stubs.has(spy) ? spy : install.call(spy, implementation);
  };

  (spy as RunnerSpy & { calledWith: unknown }).calledWith = (...args: unknown[]): RunnerSpy => {
    catchUpWithReset();
    const older = stubsOf(spy);
    // A stub whose `…Once` answers have run out passes the call on.
    const stub = { args, spy: spyWith(fn, answering(older)) };
    stubs.set(spy, [stub, ...older]);
    install.call(spy, answering(stubsOf(spy)));
    return stub.spy;
  };
  return spy;
}

/** A new spy with a name and `calledWith`, which runs `fallback` when nothing is stubbed. */
export function stubbable(fn: SpyFactory, name: string, fallback: Method | undefined): RunnerSpy {
  return addCalledWith(fn, spyWith(fn, fallback), name, fallback);
}

/** A spy that the user gave, with `calledWith` added unless it has that. */
export function adopt(fn: SpyFactory, name: string, spy: RunnerSpy): RunnerSpy {
  return 'calledWith' in spy ? spy : addCalledWith(fn, spy, name);
}
