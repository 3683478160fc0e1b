// The methods that suffixes and prefixes add to a type.
import type { UnionToIntersection } from 'type-fest';
import type { Callable, Signatures } from './overloads.js';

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

type Rewritten<List, Result, Extra> = List extends [[infer Args extends unknown[], infer Own], ...infer Rest]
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

type EndsInWord<Text extends string> = Text extends `${string}${'_' | '$' | '-' | '.' | ':' | '/' | ' '}` | ''
  ? false
  : true;

type AffixedName<
  Name extends string,
  Before extends string,
  After extends string,
> = `${Before}${EndsInWord<Before> extends true ? Capitalize<Name> : Name}${After}`;

type Affixed<Base, Effect> = Effect extends {
  before: infer Before extends string;
  after: infer After extends string;
  extra: infer Extra;
  result: infer Result;
}
  ? {
      [
        Name in keyof Base as NonNullable<Base[Name]> extends Callable
          ? AffixedName<Name & string, Before, After>
          : never
      ]: Keeps<Base[Name], Result, Extra> extends true
        ? Base[Name]
        : Rewritten<Signatures<NonNullable<Base[Name]>>, Result, Extra>;
    }
  : never;

/** Each affix applies to the methods there are and to those the other affixes add, in any order. */
export type Stacked<Base, Left, Passed extends unknown[] = []> = Left extends [infer Effect, ...infer Rest]
  ? UnionToIntersection<Affixed<Base, Effect>> extends infer Made
    ? Made & Stacked<Made, [...Passed, ...Rest]> & Stacked<Base, Rest, [...Passed, Effect]>
    : never
  : unknown;
