// Checks what `finders` and `finderRule` are set up with.
import { check, checkFunction, checkOptions } from '../../core/support/check.js';
import { isPlainObject } from '../../core/support/reflect.js';
import type { Readers } from '../array/read.js';
import type { Style } from '../names/listing.js';

/** The options that count at run time, checked, and with their defaults. */
export interface Options {
  /** The function that was given them, for messages. */
  readonly caller: string;
  readonly fields: readonly string[] | undefined;
  readonly aliases: Readonly<Record<string, string>>;
  readonly names: readonly string[];
  readonly read: Readers;
  readonly style: Style | undefined;
  readonly writable: boolean;
}

/** Refuses anything but an array of strings. */
export function checkStrings(subject: string, list: unknown): asserts list is readonly string[] {
  check(Array.isArray(list), subject, 'an array of strings', list);
  for (const item of list as unknown[])
    check(typeof item === 'string', `${subject} has an item that`, 'a string', item);
}

/** Checks the options and copies them, so that a later change has no effect. */
export function optionsOf(caller: string, given: object = {}): Options {
  checkOptions(caller, given, ['fields', 'aliases', 'names', 'read', 'style', 'writable']);
  const {
    fields,
    aliases = {},
    names = [],
    read = {},
    style,
    writable = false,
  } = given as Record<string, unknown>;
  if (fields !== undefined) checkStrings(`${caller}: fields`, fields);
  check(isPlainObject(aliases), `${caller}: aliases`, 'an object', aliases);
  checkStrings(`${caller}: aliases`, Object.values(aliases));
  checkStrings(`${caller}: names`, names);
  check(isPlainObject(read), `${caller}: read`, 'an object of functions', read);
  for (const [field, reader] of Object.entries(read)) checkFunction(`${caller}: read.${field}`, reader);
  const isStyle = style === undefined || style === 'camel' || style === 'snake';
  check(isStyle, `${caller}: style`, '"camel" or "snake"', style);
  check(typeof writable === 'boolean', `${caller}: writable`, 'a boolean', writable);
  return {
    caller,
    fields: fields && [...fields],
    aliases: { ...aliases } as Options['aliases'],
    names,
    read: { ...read } as Readers,
    style,
    writable,
  };
}
