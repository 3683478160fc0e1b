// Where the rows come from: an array, a source, or a function that gives either at each call.
import { check } from '../../core/support/check.js';
import { arraySource } from '../array/source.js';
import type { Source } from '../query.js';
import { type Backend, guarded } from '../sources/backend.js';
import { checkStrings, type Options } from './options.js';

/** Gives the backend for a call on `self`. */
export type Origin = (self: unknown) => Backend;

/** Whether a value has the methods of a source. A function may, as a class with static methods does. */
export function isSource(value: unknown): value is Source {
  const source = value as Partial<Source> | undefined;
  return typeof source?.rows === 'function' && typeof source.count === 'function';
}

/** The backend for an array, or for a source that can do all that the options ask. */
export function backendOf(from: unknown, options: Options, what = 'the rows'): Backend {
  const { caller, fields = [], aliases, read, writable } = options;
  if (Array.isArray(from)) return arraySource(from, read);

  check(isSource(from), `${caller}: ${what}`, 'an array, or a source with fields, rows() and count()', from);
  checkStrings(`${caller}: the source's fields`, from.fields);
  for (const field of [...fields, ...Object.values(aliases)]) {
    if (!from.fields.includes(field))
      check(false, `${caller}: each field`, `one of ${from.fields.join(', ')}`, field);
  }
  if (Object.keys(read).length) throw new TypeError(`${caller}: read is for arrays, and this is a source`);
  if (writable && typeof from.delete !== 'function')
    throw new TypeError(`${caller}: writable needs a source with delete()`);
  return guarded(from);
}

/** The origin for a function from `self` to an array or a source. */
export function originOf(choose: (self: unknown) => unknown, options: Options): Origin {
  // A name is parsed when it is read, before there is a `self` to ask for the fields.
  if (!options.fields)
    throw new TypeError(`${options.caller}: a function for the source needs the option fields`);
  return (self) => backendOf(choose(self), options, "the function's result");
}
