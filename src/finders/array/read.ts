import { tagOf } from '../../core/support/reflect.js';
import { show } from '../../core/support/show.js';
import { invalidQuery } from '../query.js';

/** A row, as it is read. One that is missing has nothing but nulls. */
export type Row = Readonly<Record<string, unknown>> | null | undefined;

/** Gives one field's value in a row. */
export type Reader = (row: Row) => unknown;

/** For some fields, a function that gives the field's value in a row. */
export type Readers = Readonly<Record<string, (row: never) => unknown>>;

// A row without a field named `constructor` must not be given the one that all objects inherit.
function step(row: Row, key: string): unknown {
  return key in Object.prototype && row && !Object.hasOwn(row, key) ? undefined : row?.[key];
}

function follow(field: string, path: readonly string[], row: Row): unknown {
  let value: unknown = row;
  for (const key of path) {
    const holder = value;
    value = step(holder as Row, key);
    // A path may take an item of a list or its length, but a key of its items would be a null in every row.
    const isAbsent = value === undefined || typeof value === 'function';
    if (isAbsent && holder && (Array.isArray(holder) || tagOf(holder) === 'Set') && !/^\d+$/.test(key)) {
      throw invalidQuery(
        `The field ${show(field)} goes through a list, which has no ${show(key)}. Give its value with the option \`read\`.`,
      );
    }
  }
  return value;
}

function makeReader(field: string, given: Readers): Reader | null {
  if (Object.hasOwn(given, field)) {
    const read = given[field];
    return (row) => (row === null || row === undefined ? undefined : read(row as never));
  }
  if (!field.includes('.') && !(field in Object.prototype)) return null;
  // A name with dots is a key of the row if the row has it, and otherwise a path.
  const path = field.split('.');
  return (row) => step(row, field) ?? follow(field, path, row);
}

/** How each field of an array's rows is read. */
export class Fields {
  readonly #given: Readers;
  readonly #readers = new Map<string, Reader | null>();

  constructor(given: Readers) {
    this.#given = given;
  }

  /** The function that reads a field, or nothing where `row[field]` is all that it takes. */
  readerOf(field: string): Reader | undefined {
    let reader = this.#readers.get(field);
    if (reader === undefined) this.#readers.set(field, (reader = makeReader(field, this.#given)));
    return reader ?? undefined;
  }
}
