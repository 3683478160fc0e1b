// A mock is three tiers of rules: spies, the user's rules, and the answer to an unstubbed call.
import { type Chain, NO_RULES } from '../core/chain.js';
import { isPlainObject } from '../core/support/check.js';
import type { Method, RawRule } from '../core/internals.js';
import { isMethod } from '../core/members.js';
import { compile } from '../core/patterns.js';
import { dynamic } from '../index.js';
import { RESERVED_ON_SPIES } from '../core/reserved.js';
import type { Rule } from '../index.js';
import type { ClassShape } from './class-shape.js';
import { MockLayer } from './mock-layer.js';
import { type Carrier, type Recorder, recorderAt, recorderOf, setRecorder } from './recorder.js';
import { isSpy, type RunnerSpy, type SpyFactory } from './runner.js';
import { spyRule } from './spy-rule.js';
import { adopt, stubbable, stubsOf } from './stubs.js';
import { unstubbed } from './unstubbed.js';

/** What holds for a mock and for every further mock that it makes. */
export interface Settings {
  readonly fn: SpyFactory;
  readonly deep: boolean;
  readonly strict: boolean;
  readonly chain: boolean;
  readonly rules: readonly RawRule[];
}

/** The rules that some settings come to. The mocks that share them share the work of matching names. */
export interface Kind {
  readonly fn: SpyFactory;
  readonly deep: boolean;
  readonly tiers: Chain;
}

function limited(rules: readonly RawRule[], isAllowed: (name: string) => boolean): RawRule[] {
  return rules.map((each) => ({ ...each, match: (name) => (isAllowed(name) ? each.match(name) : []) }));
}

// The target is our own and the rules are checked, so this skips what `dynamic` would work out for each mock.
function assemble(target: object, chain: Chain, name: string, identity?: symbol): object {
  const recorder: Recorder = { name, methods: new Map(), values: target, identity };
  const label: Carrier = { name, beneath: NO_RULES, chain, older: undefined, recorder };
  return new MockLayer(target, chain, label, false, false).self;
}

/** Makes the rules for some settings. */
export function kindOf({ fn, deep, strict, chain, rules }: Settings): Kind {
  function answer(recorder: Recorder, name: string, args: unknown[]): unknown {
    const method = recorder.methods.get(name)!;
    if (strict) throw unstubbed(`${recorder.name}.${name}`, args, stubsOf(method.spy));
    return chain ? (method.further ??= buildMock(kind, `${recorder.name}.${name}()`, {})) : undefined;
  }

  let onSpies: Chain | undefined;
  function deepen(spy: RunnerSpy, label: string): object {
    // Every function has these two, and a mocked type may need to assign its own.
    for (const key of ['name', 'length']) Reflect.defineProperty(spy, key, { writable: true });
    onSpies ??= NO_RULES.with([
      spies,
      ...limited(kind.tiers.rules().slice(1), (name) => name !== RESERVED_ON_SPIES),
    ]);
    return assemble(spy, onSpies, label);
  }

  const spies = spyRule({
    fn,
    isInert: !strict && !chain && !rules.length,
    deepen: deep ? deepen : undefined,
  });
  const last: RawRule = {
    ...compile('mock', /./s),
    kind: 'rule',
    define: ({ site, name }) => ({
      value: (...args: unknown[]) => answer(recorderAt(site, spies)!, name, args),
    }),
  };
  const kind = { fn, deep, tiers: NO_RULES.with([spies, ...rules, last]) };
  return kind;
}

// Any of a class's members may have a rule of the user's, but only a method is answered by the last rule.
function tiersWithin({ tiers }: Kind, { methods, names }: ClassShape): Chain {
  const [spies, ...rest] = tiers.rules();
  const last = rest.splice(-1);
  return NO_RULES.with([
    spies,
    ...limited(rest, (name) => names.includes(name)),
    { ...last[0], ...compile('mock', methods) },
  ]);
}

// No rule sees a symbol, so a method under one is given its spy here.
function spyAround(fn: SpyFactory, label: string, method: Method): RunnerSpy {
  return isSpy(method) ? adopt(fn, label, method) : stubbable(fn, label, method);
}

/** Makes a mock with a copy of `values`. In a deep mock, each plain object among them becomes a mock as well. */
export function buildMock(kind: Kind, name: string, values: object, shape?: ClassShape): object {
  const made = new Map<object, object>();
  const build = (label: string, given: object, identity?: symbol, own?: ClassShape): object => {
    const target = own ? (Object.create(own.prototype) as object) : {};
    const mock = assemble(target, own ? tiersWithin(kind, own) : kind.tiers, label, identity);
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
  return build(name, values, Symbol(name), shape);
}

/** Makes a view of a real object whose methods are spies. */
export function buildSpy(fn: SpyFactory, name: string, real: object): object {
  const view = dynamic(real, [spyRule({ fn })] as unknown as Rule[], { name, receiver: 'auto' });
  setRecorder(view, { name, methods: new Map(), values: undefined, identity: Symbol(name) });
  return view;
}
