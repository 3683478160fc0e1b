// `calledWith`: answers for particular arguments, in front of whatever else a spy would do.
import type { Method } from '../../core/support/reflect.js';
import { shared } from '../../core/support/shared.js';
import { isBunSpy, withOwnApi } from './bun.js';
import { equals } from '../matching/equals.js';
import { isWildcard, withCaptures } from '../matching/matchers.js';
import { constructFor, isUnnamed, type Runner, type RunnerSpy, spyWith } from './runner.js';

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

/** Whether a stub is for these arguments. */
export function fits({ extended }: Runner, { args: expected }: Stub, args: readonly unknown[]): boolean {
  const countFits = args.length <= expected.length && expected.slice(args.length).every(isWildcard);
  return (extended || countFits) && expected.every((each, index) => equals(each, args[index]));
}

function stubFor(runner: Runner, among: readonly Stub[], args: readonly unknown[]): Stub | undefined {
  return among.find((stub) => {
    const trial = withCaptures(() => fits(runner, stub, args));
    if (trial.fits) trial.keep();
    return trial.fits;
  });
}

/** What one spy answers with. Most spies are never stubbed, so making this costs one object. */
class Behaviour {
  readonly #install: RunnerSpy['mockImplementation'];
  #isWatchingResets = false;
  /** The default of the call under way, which a stub with no answer left passes it on to. */
  #defaultOfCall: Method | undefined;

  constructor(
    private readonly runner: Runner,
    private readonly spy: RunnerSpy,
    private readonly name: string,
    /** What the spy does when nothing is stubbed. */
    private readonly fallback: Method | undefined,
    /** What the user has set for all arguments. */
    private preferred: Method | undefined,
  ) {
    this.#install = spy.mockImplementation;
  }

  // `mockReturnValue` and the like all come through here, so a default never displaces the stubs.
  mockImplementation(implementation?: Method): unknown {
    this.#catchUpWithReset();
    this.preferred = implementation;
    return stubs.has(this.spy) ? this.#installStubs() : this.#install.call(this.spy, implementation);
  }

  calledWith(...args: unknown[]): RunnerSpy {
    this.#catchUpWithReset();
    const older = stubsOf(this.spy);
    // A stub whose `…Once` answers have run out passes the call on.
    const passOn = this.#answering(older, () => this.#defaultOfCall);
    const stub = { args, spy: spyWith(this.runner.fn, passOn) };
    stubs.set(this.spy, [stub, ...older]);
    this.#installStubs();
    return stub.spy;
  }

  // Each implementation keeps the default that it was made with. A later default may well call it, having got
  // it from `getMockImplementation`, and would otherwise be calling itself.
  #installStubs(): unknown {
    const usual = (this.#defaultOfCall = this.preferred);
    const answering = this.#answering(stubsOf(this.spy), () => (this.#defaultOfCall = usual));
    return this.#install.call(this.spy, answering);
  }

  #catchUpWithReset(): void {
    if (!this.#isWatchingResets) this.#watchResets();
    if (!isUnnamed(this.spy)) return;
    this.spy.mockName(this.name);
    this.#forget();
  }

  // A reset leaves the name in Vitest 3, and on a spy made by `vi.spyOn`, but there it comes through here.
  #watchResets(): void {
    this.#isWatchingResets = true;
    const reset = this.spy.mockReset;
    this.spy.mockReset = () => {
      this.#forget();
      return reset.call(this.spy);
    };
  }

  #forget(): void {
    stubs.delete(this.spy);
    this.preferred = undefined;
  }

  #answering(among: readonly Stub[], getDefault: () => Method | undefined): Method {
    const { spy, runner, fallback } = this;
    // A `function`, since Vitest constructs the implementation of a spy that is called with `new`.
    const answering: Method = function (...args) {
      const usual = getDefault() ?? fallback;
      const answer = stubFor(runner, among, args)?.spy ?? usual;
      return answer && (new.target ? constructFor(spy, answer, args, new.target) : answer.apply(this, args));
    };
    // Vitest 5 makes a spy's instances inherit from those of its implementation.
    if (fallback) answering.prototype = fallback.prototype as object;
    return answering;
  }
}

function addCalledWith(spy: RunnerSpy & { calledWith?: unknown }, behaviour: Behaviour): RunnerSpy {
  spy.mockImplementation = behaviour.mockImplementation.bind(behaviour);
  spy.calledWith = behaviour.calledWith.bind(behaviour);
  return spy;
}

/** A new spy with a name and `calledWith`, which runs `fallback` when nothing is stubbed. */
export function stubbable(runner: Runner, name: string, fallback: Method | undefined): RunnerSpy {
  const spy = spyWith(runner.fn, fallback);
  spy.mockName(name);
  return addCalledWith(spy, new Behaviour(runner, spy, name, fallback, undefined));
}

/** A spy that the user gave, with `calledWith` added unless it has that. */
export function adopt(runner: Runner, name: string, spy: RunnerSpy): RunnerSpy {
  if ('calledWith' in spy) return spy;
  if (isBunSpy(spy)) withOwnApi(spy);
  if (isUnnamed(spy)) spy.mockName(name);
  return addCalledWith(spy, new Behaviour(runner, spy, name, undefined, spy.getMockImplementation()));
}
