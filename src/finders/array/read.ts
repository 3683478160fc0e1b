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

function makeReader(field: string, given: Readers): Reader | null {
  if (Object.hasOwn(given, field)) {
    const read = given[field];
    return (row) => (row === null || row === undefined ? undefined : read(row as never));
  }
  if (!field.includes('.') && !(field in Object.prototype)) return null;
  // A name with dots is a key of the row if the row has it, and otherwise a path.
  const path = field.split('.');
  return (row) => step(row, field) ?? path.reduce((inner: unknown, key) => step(inner as Row, key), row);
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
