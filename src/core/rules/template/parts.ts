// A template with values, as a row of parts. A name is one spelling of each part, in order.
import { check } from '../../support/check.js';
import { tagOf } from '../../support/reflect.js';
import { show } from '../../support/show.js';
import { piecesOf } from '../patterns.js';

/** A stretch of literal text, or a placeholder. */
export interface Part {
  /** Its key in `groups`. Literal text has none. */
  readonly key: string | undefined;
  /** Each way to spell it, longest first, with the value that it stands for. An open placeholder has none. */
  readonly spellings: ReadonlyMap<string, string> | undefined;
}

/** A part whose spellings are all known. */
export interface ClosedPart extends Part {
  readonly spellings: ReadonlyMap<string, string>;
}

/** Whether a part is literal text, or a placeholder with values. */
export function isClosed(part: Part): part is ClosedPart {
  return part.spellings !== undefined;
}

/** The part that is spelt only as this text. */
export function literal(text: string): ClosedPart {
  return { key: undefined, spellings: new Map([[text, text]]) };
}

/** The error for a name that two choices of values would share. */
export function speltTwice(text: string): TypeError {
  return new TypeError(`template: two combinations of values both spell ${show(text)}`);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function listOf(key: string, given: unknown): string[] {
  const subject = `template: the values of ${show(key)}`;
  if (!Array.isArray(given)) {
    // The keys of a Map or a Set would be none, without a word.
    check(['Object', 'Module'].includes(tagOf(given)), subject, 'an array or an object', given);
    return Object.keys(given as object);
  }
  for (const value of given as unknown[]) check(typeof value === 'string', subject, 'strings', value);
  return [...new Set(given as string[])];
}

function placeholder(word: string, values: Record<string, unknown>): Part {
  const keys = Object.keys(values);
  const key = keys.includes(word) ? word : keys.find((each) => capitalised(each) === word);
  if (key === undefined) return { key: word, spellings: undefined };

  const spellings = new Map<string, string>();
  for (const value of listOf(key, values[key])) {
    const spelling = key === word ? value : capitalised(value);
    if (spellings.has(spelling)) throw speltTwice(spelling);
    spellings.set(spelling, value);
  }
  return { key, spellings: new Map([...spellings].sort(([a], [b]) => b.length - a.length)) };
}

/** Splits a text into its parts, and copies the values into them. */
export function partsOf(text: string, values: Record<string, unknown>): Part[] {
  const parts = piecesOf(text).map((piece, index) =>
    index % 2 === 0 ? literal(piece) : placeholder(piece, values),
  );
  const keys = parts.flatMap(({ key }) => key ?? []);
  check(new Set(keys).size === keys.length, 'template: the text', 'free of repeats', text);
  for (const key of Object.keys(values)) {
    check(keys.includes(key), 'template: each key of the values', `a placeholder in ${show(text)}`, key);
  }
  return parts;
}
