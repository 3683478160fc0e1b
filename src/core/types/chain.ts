// The type of a chained client: its shape, without the names that are reserved.
import type { IsAny, OmitIndexSignature } from 'type-fest';
import type { CallsOf } from './overloads.js';
import type { Inherited, Reserved } from './reserved.js';

/** The first argument of a chain's handler. */
export interface ChainCall {
  /** The names that were read on the way to the call. Each call gets an array of its own. */
  readonly path: string[];
  /** The last of them, or `''` where the chain itself was called. */
  readonly name: string;
}

/** The handler of a chain. A method's parameters are compared loosely, so it may state the arguments it expects. */
export type ChainHandler = { handle(call: ChainCall, ...args: unknown[]): unknown }['handle'];

// The shape and each part of it, down to a fixed depth, since a shape may contain itself.
type Parts<Shape, Depth extends unknown[] = []> = Depth['length'] extends 10
  ? never
  : IsAny<Shape> extends true
    ? never
    : Shape extends readonly unknown[]
      ? never
      : Shape extends object
        ? [Shape] | { [Key in keyof Shape]-?: Parts<Shape[Key], [...Depth, unknown]> }[keyof Shape]
        : never;

type NamesIn<Part> = Part extends [infer Shape] ? keyof OmitIndexSignature<Shape> : never;
type IsOpen<Part> = Part extends [infer Shape] ? (string extends keyof Shape ? true : never) : never;

/** What `reserved` may list unless a second type argument says more: `then`, and the usual names that `Shape` lacks. */
export type Spare<Shape> =
  IsAny<Shape> extends true
    ? string
    : [IsOpen<Parts<Shape>>] extends [never]
      ? 'then' | Exclude<NamesIn<[Record<Reserved, 1>]>, NamesIn<Parts<Shape>>>
      : 'then' | 'toJSON';

type Without<Shape, Name> = CallsOf<Shape> & {
  [Key in keyof Shape as Key extends Name | Inherited | symbol ? never : Key]: Pruned<Shape[Key], Name>;
} & (string extends keyof Shape ? { readonly [Key in Name & string]: never } : unknown);

/**
 * A shape without these names, at any depth. A part that has none of them is left as it is, which keeps its generics:
 * `{ a: { inspect(): void; get<T>(): T }; b: B }` gives `{ a: { get<T>(): T }; b: B }`.
 */
type Pruned<Shape, Name> = Shape extends unknown
  ? [Extract<NamesIn<Parts<Shape>>, Name | Inherited | symbol> | IsOpen<Parts<Shape>>] extends [never]
    ? Shape
    : Without<Shape, Name>
  : never;

/** What `chain` returns: a shape without the names that are reserved, which are the usual ones unless `Name` is given. */
export type Chained<Shape, Name extends string | undefined = undefined> = Shape extends unknown
  ? Pruned<Shape, undefined extends Name ? Reserved : Name>
  : never;
