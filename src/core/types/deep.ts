// What a list of rules does to the type of an object, and of everything beneath it.
import type { Stacked } from './affixes.js';
import type { Additions, Affixes, EffectOf, Effects, Hidden, Visible } from './dynamic.js';
import type { Layered, Unwrapped } from './layered.js';
import type { Callable, CallsOf } from './overloads.js';
import type { Dotted, Exact, PathsOf, Rest, RulesAt } from './paths.js';

type List = readonly unknown[];

// The effect of an `around`, or of a rule whose type says nothing.
type Unchanging = { wraps: true } | null;

/** Classes, arrays and built-ins. Promises, weak collections and typed arrays have the tag. */
export type NotEntered =
  | (abstract new (...args: never) => unknown)
  | List
  | Date
  | RegExp
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | { readonly [Symbol.toStringTag]: string };

// A name is looked for down to a fixed depth, since an object may contain itself.
type Beneath<Name> =
  | [string, Name]
  | [string, string, Name]
  | [string, string, string, Name]
  | [string, string, string, string, Name];

type HiddenPaths<Effect, Place> = Effect extends { hidden: infer Name }
  ? | Rest<PathsOf<Effect>, Place>
    | ([Exclude<Name, Dotted>] extends [never] ? never : Beneath<Exclude<Name, Dotted>>)
  : never;

// The keys by which a path leads to a member: `<{ a: { purge(): void }; b: {} }, [string, 'purge']>` gives `'a'`.
type KeysTo<Value, Path> = Path extends [infer First, ...infer Others]
  ? Others extends []
    ? Exact<First> & keyof Value
    : Leading<Value, Extract<keyof Value, First>, Others>
  : never;

type Leading<Value, Key extends keyof Value, Path> = Key extends unknown
  ? [KeysInside<Value[Key], Path>] extends [never]
    ? never
    : Key
  : never;

type KeysInside<Value, Path> = unknown extends Value
  ? never
  : Value extends NotEntered
    ? never
    : Value extends object
      ? KeysTo<Value, Path>
      : never;

// The object's own type stays in the intersection, so it fits where it did. A key is taken out of it only where it or
// something beneath it is hidden, and taking out loses the call signatures.
type Own<Value, Name> = [Name] extends [never]
  ? Value
  : [Name & keyof Value] extends [never]
    ? Value
    : Visible<Value, Name> & CallsOf<Value>;

// The compiler works out every child of an object that is used. Affixes alone can wait until that child is used too.
type Added<Value, Here extends List> = [EffectOf<Here[number]>] extends [Unchanging | { before: string }]
  ? Stacked<Value, Affixes<Effects<Here>>>
  : Additions<Value, Here>;

// All the places that no path leads through are one, so their types are worked out once.
type Elsewhere = [null];

// The place of a child, or `never` where no path leads through it.
type Further<Path, Place extends List, Key> = Path extends unknown
  ? [Rest<Path, [...Place, Key]>] extends [never]
    ? never
    : [...Place, Key]
  : never;

type Children<
  Value,
  Rules extends List,
  Place extends List,
  Path = PathsOf<Exclude<EffectOf<Rules[number]>, Unchanging>>,
> = {
  [Key in keyof Value]: Entered<Value[Key], Rules, Further<Path, Place, Key>>;
};

type Branch<Value, Rules extends List, Place extends List, Here extends List = RulesAt<Rules, Place>> = Added<
  Value,
  Here
> &
  Own<Value, Hidden<Here> | KeysTo<Value, HiddenPaths<EffectOf<Rules[number]>, Place>>> &
  Children<Own<Value, Hidden<Here>>, Rules, Place>;

// A plain method keeps its type, unless a path leads into it.
type Entered<Value, Rules extends List, Place extends List> = Value extends object
  ? [keyof Value | Place, Value] extends [never, Callable]
    ? Value
    : Value extends NotEntered
      ? Value
      : Deep<Value, Rules, [Place] extends [never] ? Elsewhere : Place>
  : Value;

/**
 * A target with the names that a list of rules adds at each depth, and without those it hides. Each object beneath it
 * is a `Deep` too, whose `Place` is its path: `{ a: { x(): 1 } }` with a suffix `_b` gives `{ a: { x(): 1; x_b(): 1 } }`.
 */
export type Deep<Target, Rules extends readonly unknown[], Place extends readonly unknown[] = []> = ([
  EffectOf<Rules[number]>,
] extends [Unchanging]
  ? Target
  : Branch<Target, Rules, Place>) &
  Layered<Unwrapped<Target>>;
