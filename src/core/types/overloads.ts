/**
 * The `[arguments, result]` of each overload of a function, in order. TypeScript allows a fixed number: the last eight.
 * `{ (a: string): 1; (): 2 }` gives `[[[a: string], 1], [[], 2]]`.
 */
export type Signatures<Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
}
  ? Distinct<[[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]]>
  : [];

// With fewer overloads than places, TypeScript repeats the first.
type Distinct<List> = List extends [infer First, infer Second, ...infer Rest]
  ? [First, Second] extends [Second, First]
    ? Distinct<[Second, ...Rest]>
    : List
  : List;

/** Any function. Unlike a signature, this leaves a method's arguments unread, and a finder's take some parsing. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type Callable = Function;

type Overloads<List> = List extends [[infer Args extends unknown[], infer Result], ...infer Rest]
  ? ((...args: Args) => Result) & Overloads<Rest>
  : unknown;

/** The call signatures of a value, which a mapped type loses, written again. */
export type CallsOf<Value> = Value extends Callable ? Overloads<Signatures<Value>> : unknown;
