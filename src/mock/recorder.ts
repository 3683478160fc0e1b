import { type Owner, ownerOf } from '../core/extension.js';
import type { Method } from '../core/support/check.js';
import type { RunnerSpy } from './runner.js';

/** A method of a mock that has been read. */
export interface Recorded {
  /** What reading it gives: the spy, or in a deep mock a further mock around the spy. */
  readonly value: unknown;
  readonly spy: RunnerSpy;
  /** Calls what is beneath the spy. */
  proceed: Method;
  /** What it returns in a chain. */
  further?: object;
}

/** What one mock knows. Nothing is kept on the mock itself, so no name is taken. */
export interface Recorder extends Owner {
  readonly name: string;
  readonly methods: Map<string, Recorded>;
  /** The object that holds the values it was given and assigned. A real object's members are not those. */
  readonly values: object | undefined;
}

const IDENTITY = Symbol.for('mock');

/**
 * A new recorder. Runners compare objects by their keys and would find any two mocks equal, so a distinct one
 * shows a key with a value of its own. The others compare as their values do.
 */
export function recorderFor(name: string, values: object | undefined, isDistinct: boolean): Recorder {
  const mark = isDistinct ? { key: IDENTITY, value: Symbol(name) } : undefined;
  return { name, methods: new Map(), values, mark };
}

/** The recorder of a mock, or of a layer over one. */
export function recorderOf(value: unknown): Recorder | undefined {
  return ownerOf<Recorder>(value);
}
