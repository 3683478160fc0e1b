// The methods that suffixes and prefixes add to a type.
import type { UnionToIntersection } from 'type-fest';
import type { Digit } from './characters.js';
import type { Callable, Signatures } from './overloads.js';

// `<Promise<Row>, null>` gives `Promise<Row | null>`.
type Widened<Result, Extra> = [Result] extends [never]
  ? Extra
  : Result extends Promise<infer Value>
    ? Promise<Value | Awaited<Extra>>
    : Result | Extra;

// What `next` returns is `unknown` to a handler, so there `unknown` stands for the method's own result.
type Outcome<Own, Result> = unknown extends Result
  ? Own
  : unknown extends Awaited<Result>
    ? Promise<Awaited<Own>>
    : Result;

/**
 * A method's `Signatures` as a function again, given its handler's `Result` and what that may recover with.
 * `<[[[id: number], Row]], Promise<unknown>, null>` gives `(id: number) => Promise<Row | null>`.
 */
export type Rewritten<List, Result, Extra> = List extends [
  [infer Args extends unknown[], infer Own],
  ...infer Rest,
]
  ? ((...args: Args) => Widened<Outcome<Own, Result>, Extra>) & Rewritten<Rest, Result, Extra>
  : unknown;

// Rewriting a signature loses its type parameters, so it is kept wherever the result is the same.
type Keeps<Method, Result, Extra> = [Extra] extends [never]
  ? unknown extends Result
    ? true
    : [unknown, Method] extends [Awaited<Result>, (...args: never) => Promise<unknown>]
      ? true
      : false
  : false;

/**
 * Whether a prefix is camelCase, as at run time: it ends in a digit, or in a letter that has case.
 * `'try'` gives `true`, and `'try_'`, `'@'` and `'试'` give `false`.
 */
export type EndsInWord<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? Rest extends ''
    ? First extends Exclude<Uppercase<First> & Lowercase<First>, Digit>
      ? false
      : true
    : EndsInWord<Rest>
  : Text extends ''
    ? false
    : true;

// What one affix adds: `prefix('try', …)` on `{ load(): Row; size: number }` gives `{ tryLoad(): Row }`.
type Affixed<Base, Effect> = Effect extends {
  before: infer Before extends string;
  after: infer After extends string;
  extra: infer Extra;
  result: infer Result;
}
  ? {
      // This runs for each of thousands of finders, where `NonNullable` or a helper type would cost more.
      [
        Name in keyof Base as Base[Name] extends Callable | null | undefined
          ? `${Before}${EndsInWord<Before> extends true ? Capitalize<Name & string> : Name & string}${After}`
          : never
      ]: Keeps<Base[Name], Result, Extra> extends true
        ? Base[Name]
        : Rewritten<Signatures<NonNullable<Base[Name]>>, Result, Extra>;
    }
  : never;

/**
 * Each affix applies to the methods there are and to those the other affixes add, in any order.
 * `{ x() }` with the suffixes `_a` and `_b` gives `x_a`, `x_b`, `x_a_b` and `x_b_a`.
 */
export type Stacked<Base, Left, Passed extends unknown[] = []> = Left extends [infer Effect, ...infer Rest]
  ? UnionToIntersection<Affixed<Base, Effect>> extends infer Made
    ? Made & Stacked<Made, [...Passed, ...Rest]> & Stacked<Base, Rest, [...Passed, Effect]>
    : never
  : unknown;
