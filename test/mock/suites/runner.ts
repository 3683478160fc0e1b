import type { Mocker } from 'ghost-methods/mock';
import type * as vitest from 'vitest';

/** What the suites need from Vitest or Jest. */
export interface Runner extends Pick<typeof vitest, 'describe' | 'test' | 'expect'> {
  /** `vi` or `jest`. */
  readonly tools: typeof vitest.vi;
  readonly mocks: Mocker;
}
