import { vi } from 'vitest';
import { mocker } from '../mock/mocker.js';
import type { Mocker } from '../mock/types.js';

export type {
  ChainMockProxy,
  DeepMockProxy,
  MockCall,
  MockOptions,
  MockProxy,
  Spy,
  Stubbing,
} from '../mock/types.js';

const made = mocker(vi.fn);

/** An object with any method of `Type`, each a `vi.fn` made on first read. */
export const mock: Mocker['mock'] = made.mock;

/** The same as `mock`, at every depth: `db.user.findMany`. */
export const mockDeep: Mocker['mockDeep'] = made.mockDeep;

/** A view of a real object whose methods are recorded, and call through until stubbed. */
export const spy: Mocker['spy'] = made.spy;

/** Forgets the calls of a whole mock, at every depth. */
export const mockClear: Mocker['mockClear'] = made.mockClear;

/** Forgets the calls and the stubs of a whole mock, at every depth. */
export const mockReset: Mocker['mockReset'] = made.mockReset;

/** Every call of a mock in order, with dotted names for the deeper ones. */
export const callsOf: Mocker['callsOf'] = made.callsOf;
