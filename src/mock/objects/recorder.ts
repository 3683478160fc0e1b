import { type Layer, type Owner, ownerOf } from '../../core/extension.js';
import type { Method } from '../../core/support/reflect.js';
import type { RunnerSpy } from '../spies/runner.js';
import { mockProxy } from './traps.js';

/** A method of a mock that has been read. */
export interface Recorded {
  /** What reading it gives: the spy, or in a deep mock a further mock around the spy. */
  readonly value: unknown;
  readonly spy: RunnerSpy;
  /** Where the spy has a real function beneath it, the way to put another there. */
  readonly callThrough?: { turnTo(real: Method, proceed: Method): void };
  /** What it returns in a chain. */
  further?: object;
}

/** How far a mock reaches. */
export interface Reach {
  /** Whether its members are further mocks. */
  readonly deep: boolean;
  /** Whether the arrays among its values may hold mocks that it made. */
  readonly entersArrays: boolean;
  /** Gives a ghost at once. It is there only where no rule or option of the user's has a say. */
  readonly plainGhost?: ((recorder: Recorder, name: string) => unknown) | undefined;
}

/** What one mock knows. Nothing is kept on the mock itself, so no name is taken. */
export class Recorder implements Owner {
  #identity: symbol | undefined;

  /**
   * Runners compare objects by their keys and would find any two mocks equal, so a distinct one shows a key
   * with a value of its own. The others compare as their values do.
   */
  constructor(
    readonly name: string,
    /** The object that holds the values it was given and assigned. A real object's members are not those. */
    readonly values: object | undefined,
    readonly isDistinct: boolean,
    readonly reach?: Reach,
    readonly methods = new Map<string, Recorded>(),
  ) {}

  get identity(): symbol {
    return (this.#identity ??= Symbol(this.name));
  }

  plainGhost(name: string): unknown {
    return this.reach?.plainGhost?.(this, name);
  }

  makeProxy(layer: Layer): object {
    return mockProxy(layer, this);
  }
}

/** The recorder of a mock, or of a layer over one. */
export function recorderOf(value: unknown): Recorder | undefined {
  const own = ownerOf<Recorder>(value);
  if (own || typeof value !== 'function') return own;
  // Under Bun, a member of a deep mock is a spy that inherits from its mock.
  const inherited = ownerOf<Recorder>(Reflect.getPrototypeOf(value));
  return inherited?.values === value ? inherited : undefined;
}
