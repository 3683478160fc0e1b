// All that the rest of the core knows about the kinds of rule.
import type { RuleKind } from '../types/rules.js';

/** How one kind of rule behaves. */
export interface Kind {
  /** The function that makes it. */
  readonly name: RuleKind | 'hide';
  /**
   * What it does to a name. Adding gives way to a member, and asks the guard at each look-up. Wrapping needs
   * a method beneath, and asks the guard at each call.
   */
  readonly effect: 'adds' | 'wraps' | 'hides';
  /** Whether it leaves a method under the name, which a rule above can wrap. The others decide assignments. */
  readonly givesMethod: boolean;
  /** Whether its match is the name of another method, its base, which has to exist and which `next` calls. */
  readonly hasBase: boolean;
}

/** Every kind, by name. */
export const KINDS: Readonly<Record<Kind['name'], Kind>> = {
  rule: { name: 'rule', effect: 'adds', givesMethod: true, hasBase: false },
  attribute: { name: 'attribute', effect: 'adds', givesMethod: false, hasBase: false },
  suffix: { name: 'suffix', effect: 'adds', givesMethod: true, hasBase: true },
  prefix: { name: 'prefix', effect: 'adds', givesMethod: true, hasBase: true },
  forward: { name: 'forward', effect: 'adds', givesMethod: false, hasBase: false },
  around: { name: 'around', effect: 'wraps', givesMethod: true, hasBase: false },
  hide: { name: 'hide', effect: 'hides', givesMethod: false, hasBase: false },
};
