// A protected member stays out of `keyof` and of an editor's completions.
declare class Marker<Target> {
  protected readonly '~target': Target;
}

/** The part of a `Dynamic` that remembers its real target, for `unwrap`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an exported class would promise a value
export interface Layered<Target> extends Marker<Target> {}

/** The target under all the layers of a `Dynamic`. */
export type Unwrapped<Value> = Value extends Layered<infer Target> ? Target : Value;
