// What finders, wrappers and mocks can ask of the core beyond its public API.
import type { Rule } from './types/rules.js';

/** What a rule may know about its names that a pattern cannot say. */
export interface Traits {
  /** What errors and `explain` show in place of the pattern. */
  readonly describe?: () => string;
  /** Names that it answers, to offer in place of a wrong one. */
  readonly suggest?: (wrong: string) => readonly string[];
}

/** A copy of a rule, with traits. */
export function withTraits<Given extends Rule<never>>(rule: Given, { describe, suggest }: Traits): Given {
  return Object.defineProperty({ ...rule, suggest }, 'pattern', { get: describe });
}
