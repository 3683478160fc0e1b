import type { Label, Method, RawRule, Site } from '../core/internals.js';
import { layerOf } from '../core/members.js';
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
export interface Recorder {
  readonly name: string;
  readonly methods: Map<string, Recorded>;
  /** The object that holds the values it was given and assigned. A real object's members are not those. */
  readonly values: object | undefined;
  /** Tells it from every other mock, unless it is to compare as its values do. */
  readonly identity: symbol | undefined;
}

/**
 * A recorder rides on its layer's label, which later layers inherit. That leaves the rules free to be shared
 * by all mocks, and costs far less than a `WeakMap`.
 */
export type Carrier = Label & { recorder?: Recorder };

/** Gives a named layer its recorder. */
export function setRecorder(mock: object, recorder: Recorder): void {
  (layerOf(mock)!.label as Carrier).recorder = recorder;
}

/** The newest recorder at a site, or the one whose layer starts with this rule. */
export function recorderAt(site: Site | undefined, rule?: RawRule): Recorder | undefined {
  let label: Carrier | undefined = site?.label;
  while (label && !(label.recorder && (!rule || label.chain.rule === rule))) label = label.older;
  return label?.recorder;
}

/** The recorder of a mock, or of a layer over one. */
export function recorderOf(value: unknown): Recorder | undefined {
  return recorderAt(layerOf(value));
}
