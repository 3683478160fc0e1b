// The arguments that a field's type and an operator ask for. `Own` is what the source takes beyond a `Value`.
import type { LiteralToPrimitive } from 'type-fest';
import type { Value } from '../query.js';

type Comparable<Type, Own> = unknown extends Type ? Value | Own : Extract<Type, Value | Own>;
type Nullable<Type> = unknown extends Type ? null : Type extends null | undefined ? null : never;
type Wide<Type> = Type extends Exclude<Value, Date> ? LiteralToPrimitive<Type> : Type;
// Text may hold a date, as it does in JSON and in SQLite.
type Bound<Type, Own> = Wide<Comparable<Type, Own>> | (string extends Type ? Date : never);
type Exact<Type, IgnoreCase, Own> =
  | Nullable<Type>
  | Comparable<Type, Own>
  | (IgnoreCase extends true ? Extract<Wide<Comparable<Type, Own>>, string> : never);

/** What the operators that suit a field take: `boolean` gives `'value' | 'list' | 'nothing' | 'flag'`. */
export type Applicable<Type, Own> =
  | ('value' | 'list' | 'nothing')
  | (Comparable<Type, Own> extends infer Each
      ? Each extends boolean
        ? 'flag'
        : 'bound' | 'range' | (Each extends string ? 'text' | 'part' | 'pattern' : never)
      : never)
  | (Type extends readonly (infer Item)[]
      ? [Extract<Item, string>] extends [never]
        ? never
        : 'part'
      : never);

type OperandsOf<Type, Takes, IgnoreCase, Own> = Takes extends 'nothing' | 'flag'
  ? []
  : Takes extends 'value'
    ? [value: Exact<Type, IgnoreCase, Own>]
    : Takes extends 'list'
      ? [values: readonly Exact<Type, IgnoreCase, Own>[] | ReadonlySet<Exact<Type, IgnoreCase, Own>>]
      : Takes extends 'bound'
        ? [bound: Bound<Type, Own>]
        : Takes extends 'range'
          ? [low: Bound<Type, Own>, high: Bound<Type, Own>]
          : [text: Takes extends Applicable<Type, Own> ? string : never];

/**
 * The arguments for some parsed conditions.
 * `[[number, 'range', false], ['a' | null, 'value', false]]` gives `[low: number, high: number, value: 'a' | null]`.
 */
export type ArgumentsOf<Conditions, Own, Found extends unknown[] = []> = Conditions extends [
  [infer Type, infer Takes, infer IgnoreCase],
  ...infer Rest,
]
  ? ArgumentsOf<Rest, Own, [...Found, ...OperandsOf<Type, Takes, IgnoreCase, Own>]>
  : Found;
