import { NONE } from '../dispatch/answer.js';
import { answerOn } from '../dispatch/answer-on.js';
import { isHidden } from '../dispatch/choose.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer, Chain, Kept, Route, RuleAnswer, Site } from '../dispatch/model.js';
import { exists, resolve } from '../dispatch/resolve.js';
import { isMethod, tagOf } from '../support/reflect.js';
import { insistsOnTarget } from './receiver.js';
import { retarget } from './retarget.js';

/** The key of a property. */
export type Key = string | symbol;

/** A value assigned over a wrapped or hidden name, and what it takes to undo that. */
export interface Override {
  readonly value: unknown;
  /** What the rules answered before. */
  readonly replaced: unknown;
  /** What the target had before. */
  readonly original: PropertyDescriptor | undefined;
}

/** The state of one `dynamic` object, and what each name means on it. Its traps turn that into behaviour. */
export class Layer implements Site {
  readonly routes = new Map<string, Route>();
  /** The proxy, which can be made only after its layer. */
  self: object;
  /** What is assigned through the proxy reads back unwrapped, or `spyOn` could not find its own spy. */
  overrides: Map<Key, Override> | undefined = undefined;

  constructor(
    readonly target: object,
    /** What `unwrap` gives: the target, unless that is a layer of another release. */
    readonly real: object,
    readonly chain: Chain,
    readonly name: string | undefined,
    readonly strict: boolean | RegExp,
    /** Whether real methods and accessors run on the target, not on the proxy. */
    readonly onTarget: boolean,
  ) {
    this.self = target;
  }

  answer(name: string, lookUp: LookUp): Answer {
    return this.isExempt(name) ? this.beneath(name, lookUp) : resolve(this, name, lookUp);
  }

  beneath(name: string, lookUp: LookUp): Answer {
    return name in this.target ? answerOn(this.target, name, lookUp) : NONE;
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

  /** What can be kept of an answer: nothing, unless one or two reads of the target can show that it still holds. */
  keep({ tag, value, get, link }: RuleAnswer, { isGuarded, affixes, base }: LookUp): Kept | undefined {
    const { beneath } = link.route;
    if (isGuarded || get) return undefined;
    if (tag === 'wrapper') return { value, isWrapper: true, base: undefined, member: beneath.value };
    if (beneath !== NONE || affixes > 1) return undefined;
    if (affixes === 0) return { value, isWrapper: false, base: undefined, member: undefined };
    const member = base === undefined ? NONE : this.beneath(base, new LookUp());
    return isMethod(member.value) ? { value, isWrapper: false, base, member: member.value } : undefined;
  }

  /** Whether a key is `in` the proxy. */
  has(key: Key): boolean {
    return this.matches(key) && !this.isExempt(key) ? exists(this, key, new LookUp()) : key in this.target;
  }

  /** Whether a `hide` rule matches a key, whatever has been assigned over it. */
  covers(key: Key): boolean {
    return typeof key === 'string' && isHidden(this, this.chain.list.steps(key), 0, new LookUp());
  }

  /** Whether the target's member is out of sight. */
  hides(key: Key): boolean {
    return this.covers(key) && !this.isExempt(key);
  }

  /** Whether the rules leave a key alone, though they may match it. */
  isExempt(key: Key): boolean {
    // Not even a stand-in for an array can be without `length`.
    if (key === 'length' && Array.isArray(this.target)) return true;
    const override = this.overrides?.get(key);
    if (!override) return false;
    const own = Reflect.getOwnPropertyDescriptor(this.target, key);
    return own !== undefined && Object.is(own.value, override.value);
  }

  /** Reads the target. */
  read(key: Key, receiver: unknown): unknown {
    return Reflect.get(this.target, key, this.onTarget ? this.target : receiver);
  }

  /** What the proxy gives for a value that was read from the target. */
  present(key: Key, value: unknown): unknown {
    if (!this.onTarget && !insistsOnTarget(key, value)) return value;
    // A Date or an Error gets its tag from an internal slot, and printers go by the tag.
    if (key === Symbol.toStringTag) return value ?? tagOf(this.target);
    return key !== 'constructor' && isMethod(value) ? retarget(value) : value;
  }
}
