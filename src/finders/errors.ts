/** Thrown by a `get_by` finder that finds no row. */
export class RecordNotFoundError extends Error {
  override name = 'RecordNotFoundError';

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
