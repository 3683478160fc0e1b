/** A row, as it is read. One that is missing has nothing but nulls. */
export type Row = Readonly<Record<string, unknown>> | null | undefined;

/** For some fields, a function that gives the field's value in a row. */
export type Readers = Readonly<Record<string, (row: never) => unknown>>;

/** Whether `row[field]` is all that it takes to read a field. */
export function isDirect(field: string, readers: Readers): boolean {
  return !Object.hasOwn(readers, field) && !field.includes('.') && !(field in Object.prototype);
}

// A row without a field named `constructor` must not be given the one that all objects inherit.
function step(row: Row, key: string): unknown {
  return key in Object.prototype && row && !Object.hasOwn(row, key) ? undefined : row?.[key];
}

/** Reads a field. A name with dots is a key of the row if the row has it, and otherwise a path. */
export function reader(field: string, readers: Readers): (row: Row) => unknown {
  if (isDirect(field, readers)) return (row) => row?.[field];
  if (Object.hasOwn(readers, field)) {
    const read = readers[field];
    return (row) => (row === null || row === undefined ? undefined : read(row as never));
  }
  const path = field.split('.');
  return (row) => step(row, field) ?? path.reduce((inner: unknown, key) => step(inner as Row, key), row);
}
