import { mustBe } from '../../core/support/check.js';
import { invalidQuery } from '../query.js';

/** A finder ran, and the number of rows was not what its verb promises. */
class RowCountError extends Error {
  constructor(
    message: string,
    /** The finder that was called. */
    readonly method: string,
    /** What it was called with. */
    readonly args: readonly unknown[],
  ) {
    super(message);
  }
}

/** Thrown by a `get_by` finder that finds no row. */
export class RecordNotFoundError extends RowCountError {
  override name = 'RecordNotFoundError';
}

/** Thrown by a `find_one_by` finder that finds more than one row. */
export class TooManyRecordsError extends RowCountError {
  override name = 'TooManyRecordsError';
}

/** As `check`, for what a finder is called with: its error has the code `INVALID_QUERY`. */
export function checkQuery(ok: unknown, subject: string, wanted: string, received: unknown): asserts ok {
  if (!ok) throw invalidQuery(mustBe(subject, wanted, received));
}
