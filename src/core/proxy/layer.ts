import { NONE } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, Chain, Kept, Route, RuleAnswer, Site, Step } from '../dispatch/model.js';
import { exists, resolve } from '../dispatch/resolve.js';
import { isMethod, type Method, tagOf } from '../support/reflect.js';
import { retarget } from './retarget.js';
import { streamMethodsOf } from './streams.js';

/** The key of a property. */
export type Key = string | symbol;

/** The state of one `dynamic` object, and what each name means on it. Its traps turn that into behaviour. */
export class Layer implements Site {
  readonly routes = new Map<string, Route>();
  /** The proxy, which can be made only after its layer. */
  self: object;
  /** Only the layers of `deep` have one. */
  declare readonly path?: readonly string[];
  /** Set by traps that can put a value in front of the rules. It takes out the steps that have no say then. */
  overrides: { stepsLeft(name: string, steps: readonly Step[]): readonly Step[] } | undefined = undefined;
  #streamMethods: ReadonlySet<unknown> | null | undefined;

  constructor(
    readonly target: object,
    /** What `unwrap` gives: the target, unless that is a layer of `deep` or of another release. */
    readonly real: object,
    readonly chain: Chain,
    readonly name: string | undefined,
    readonly strict: boolean | RegExp,
    /** Whether real methods and accessors run on the target, not on the proxy. */
    readonly onTarget: boolean,
  ) {
    this.self = target;
  }

  steps(name: string): readonly Step[] {
    const steps = this.chain.list.steps(name);
    return this.overrides && steps.length > 0 ? this.overrides.stepsLeft(name, steps) : steps;
  }

  routesOver(_beneath: Answer): Map<string, Route> {
    return this.routes;
  }

  answer(name: string, lookUp: LookUp): Answer {
    return resolve(this, name, lookUp);
  }

  beneath(name: string, lookUp: LookUp): Answer {
    return name in this.target ? answerOn(this.target, name, lookUp) : NONE;
  }

  read(key: Key, receiver: unknown): unknown {
    return Reflect.get(this.target, key, this.onTarget ? this.target : receiver);
  }

  methodBeneath({ name, beneath }: Route): unknown {
    return this.present(name, beneath.value);
  }

  /** Whether some rule's pattern matches a key. */
  matches(key: Key): key is string {
    return typeof key === 'string' && this.chain.list.steps(key).length > 0;
  }

  /** Whether one of this layer's own rules gave an answer. */
  gave(answer: Answer): answer is RuleAnswer {
    return answer.link?.route.site === this;
  }

  /** The answer for a key, where one of those rules gives it. */
  ruleAnswer(key: Key): RuleAnswer | undefined {
    const answer = this.matches(key) ? this.answer(key, new LookUp()) : NONE;
    return this.gave(answer) ? answer : undefined;
  }

  /** What can be kept of an answer: nothing, unless a read or two and one guard can show that it still holds. */
  keep({ tag, value, get, link }: RuleAnswer, { isGuarded, affixes, base }: LookUp): Kept | undefined {
    const { beneath, steps } = link.route;
    const isWrapper = tag === 'wrapper';
    const guarded =
      isGuarded && steps.length === 1 && !isWrapper && !link.step.rule.applies ? link.step : undefined;
    if (get || (isGuarded && !guarded)) return undefined;
    if (isWrapper) return { value, isWrapper, base: undefined, member: beneath.value, guarded };
    if (beneath !== NONE || affixes > 1) return undefined;
    const member = base === undefined ? undefined : this.beneath(base, new LookUp()).value;
    return affixes === 0 || isMethod(member) ? { value, isWrapper, base, member, guarded } : undefined;
  }

  /** Whether a key is `in` the proxy. */
  has(key: Key): boolean {
    const steps = typeof key === 'string' ? this.steps(key) : [];
    if (steps.length === 0) return key in this.target;
    // Either such a rule takes the name or something that is there already does.
    const { kind, when, applies } = steps[0].rule;
    return (kind.effect === 'adds' && !when && !applies) || exists(this, key as string, new LookUp());
  }

  /** What the proxy gives for a value that was read from the target. */
  present(key: Key, value: unknown): unknown {
    if (!this.onTarget && !(typeof value === 'function' && this.#needsTarget(value))) return value;
    // A Date or an Error gets its tag from an internal slot, and printers go by the tag.
    if (key === Symbol.toStringTag) return value ?? tagOf(this.target);
    return key !== 'constructor' && isMethod(value) ? this.retarget(key, value) : value;
  }

  /** Whether one method needs the object itself, though the others run on the proxy. */
  #needsTarget(method: unknown): boolean {
    if (this.#streamMethods === undefined) this.#streamMethods = streamMethodsOf(this.target);
    // `String(fn)` shows the source only on the function itself.
    return method === Function.prototype.toString || this.#streamMethods?.has(method) === true;
  }

  protected retarget(key: Key, method: Method): Method {
    return retarget(key, method);
  }
}
