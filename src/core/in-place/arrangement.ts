import { answerOf, isReal, NONE, read } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, Chain, Property, RawRule, Route, Site, Step } from '../dispatch/model.js';
import { resolve } from '../dispatch/resolve.js';
import { hasUnlistedGhosts } from './registry.js';

/** The site of a host, as it is between two changes. Each change makes a new one, which drops all that was cached. */
export class Arrangement implements Site {
  readonly name = undefined;
  readonly #routes = new Map<string, Route>();
  readonly self: object;
  /** Whether it needs a hook, since its names cannot all be placed as properties. */
  readonly hooked: boolean;

  constructor(
    readonly target: object,
    readonly chain: Chain,
    /** The prototype that the object would have with no rules. */
    readonly parent: object | null,
    /** An own property as it would be with no rules. */
    readonly original: (name: string) => Property | undefined,
  ) {
    this.self = target;
    this.hooked = chain.list.rules().some((rule) => this.#needsHook(rule));
  }

  answer(name: string, lookUp: LookUp): Answer {
    return resolve(this, name, lookUp);
  }

  steps(name: string): readonly Step[] {
    return this.chain.list.steps(name);
  }

  routesOver(): Map<string, Route> {
    return this.#routes;
  }

  beneath(name: string, lookUp: LookUp): Answer {
    const own = this.original(name);
    return own ? answerOf('member', own, this.target) : this.inherited(name, lookUp);
  }

  /** What `super.name` means. */
  inherited(name: string, lookUp: LookUp): Answer {
    return this.parent ? answerOn(this.parent, name, lookUp) : NONE;
  }

  read(name: string, receiver: unknown): unknown {
    const own = this.original(name);
    return own ? read(own, receiver) : this.parent ? Reflect.get(this.parent, name, receiver) : undefined;
  }

  // An inherited method is read at each call, as `super` would read it.
  methodBeneath({ beneath, name }: Route, self: unknown): unknown {
    if (beneath.holder === this.target) return beneath.value;
    return this.parent && Reflect.get(this.parent, name, self);
  }

  #needsHook({ kind, names, when }: RawRule): boolean {
    if (kind.effect === 'wraps') {
      const wrapsOnlyMembers = names?.every((name) => isReal(this.beneath(name, new LookUp())));
      return !wrapsOnlyMembers && hasUnlistedGhosts(this.parent);
    }
    // A guard makes a name come and go, and no property can hide an inherited one.
    if (when || !names) return true;
    return kind.effect === 'hides' && names.some((name) => this.inherited(name, new LookUp()) !== NONE);
  }
}
