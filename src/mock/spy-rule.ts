import type { Method, RawRule } from '../core/internals.js';
import { callNext } from '../core/invoke.js';
import { matchOf } from '../core/patterns.js';
import type { Route } from '../core/resolver.js';
import { isSendable } from '../core/sendable.js';
import { MockLayer } from './mock-layer.js';
import { type Recorded, recorderAt, recorderOf } from './recorder.js';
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

function record({ fn, isInert, deepen }: Spying, label: string, route: Route, proceed: Method): Recorded {
  const real = route.member?.value;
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
export function spyRule(spying: Spying): RawRule {
  function spyFor(route: Route, index: number): unknown {
    const { name, member, site } = route;
    const recorder = recorderAt(site, route.steps[index].rule)!;
    const label = `${recorder.name}.${name}`;
    const real = member?.value;
    // `toString` and `call` stay as they are, and so does a spy's own API in a deep mock.
    if (member && (!isSendable(name, member) || isSpy(member.holder) || recorderOf(real))) return real;
    if (recorder.values && isSpy(real)) return adopt(spying.fn, label, real);

    const proceed: Method = function (...args) {
      return callNext(route, index, this ?? site.self, args);
    };
    const recorded = recorder.methods.get(name) ?? record(spying, label, route, proceed);
    // The spy and its calls stay when the method beneath it is replaced.
    recorded.proceed = proceed;
    recorder.methods.set(name, recorded);
    return recorded.value;
  }

  return {
    kind: 'around',
    pattern: /./,
    match: (name) => [matchOf(name)],
    define: (route, index) => ({ value: spyFor(route, index) }),
    layer: MockLayer,
  };
}
