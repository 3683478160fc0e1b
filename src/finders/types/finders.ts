// The types that `finders` and `finderRule` return, and which verbs each has.
import type { Layered } from '../../index.js';
import type { AnyContext, ContextOf } from './context.js';
import type { Inferred, Listed, Loose, Ordered, Pageable, Searchable } from './methods.js';
import type { Rows } from './options.js';

// A style leaves out the verbs that say what another can. Where any name goes, it has nothing to save.
type Rare<
  Verbs,
  Context extends AnyContext,
  Style = Context['style'],
> = string extends keyof Context['fields'] ? Verbs : Style extends undefined ? Verbs : [];

// A `${number}` in thousands of names would stall the compiler.
type WithCounts<Word extends string> = [`find_${Word}3_by`, `find_${Word}5_by`, `find_${Word}10_by`];

type BasicVerbs<Context extends AnyContext> = [
  ...['find_by', 'get_by', 'find_all_by', 'count_by', 'exists_by'],
  ...Rare<['find_first_by', ...WithCounts<'top'>, ...WithCounts<'first'>], Context>,
];

type DeletingVerbs<Context extends AnyContext> = [
  'delete_by',
  ...Rare<['delete_all_by', 'remove_by', 'remove_all_by'], Context>,
];

type YieldingVerbs<Context extends AnyContext, Writable> = [
  ...['find_one_by', 'find_page_by', 'find_all', 'count_all'],
  ...Rare<['find_top_by'], Context>,
  ...([Writable] extends [true] ? DeletingVerbs<Context> : []),
];

type ForVerbs<Verbs extends string[], Context extends AnyContext> = string extends keyof Context['fields']
  ? Loose<Verbs[number], Context>
  : Inferred<Verbs, Context>;

type Basic<Context extends AnyContext, Name extends string> = ForVerbs<BasicVerbs<Context>, Context> &
  (string extends keyof Context['fields'] ? unknown : Listed<Name, Context>) &
  Searchable<Context>;

// The names that give way to a program's own methods.
type Yielding<Context extends AnyContext, Writable> = ForVerbs<YieldingVerbs<Context, Writable>, Context> &
  Pageable<Context>;

// A subclass cannot declare a method under a typed name, so these are typed only where there can be no subclass.
type WhenAlone<Context extends AnyContext, Name, Writable> = Yielding<Context, Writable> &
  Ordered<Context, Name>;

// A class that has a plain `finderRule(rows)` may declare a `findAll` of its own, which a second one would clash with.
type IsPlainRule<From, Style, Writable, Read> = [From, Style, Writable, keyof Read] extends [
  Rows,
  undefined,
  false,
  never,
]
  ? true
  : false;

/** The finders and searches for an array or a source, as `finderRule` adds them to an object. */
export type FinderMethods<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
  Style = undefined,
  Writable = false,
  Read = Record<never, never>,
> = Basic<ContextOf<From, Field, Aliases, Style, Read>, Name> &
  (IsPlainRule<From, Style, Writable, Read> extends true
    ? unknown
    : Yielding<ContextOf<From, Field, Aliases, Style, Read>, Writable>) &
  // An intersection keeps this name in a user's declaration files, in place of thousands of methods.
  object;

// An empty object that remembers some types, so that a parameter `Finders<Row[]>` infers `Row` from a `Finders.Table`.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
type Remembering<Types> = {};

/**
 * An object with finders: what `finders` returns, or a layer with `finderRule`. Only the first is sure to have no
 * `findAll` of its own, and says so with `Alone`.
 */
export type Finders<
  From,
  Field = never,
  Aliases = Record<never, never>,
  Name extends string = never,
  Style = undefined,
  Writable = false,
  Read = Record<never, never>,
  Alone = false,
> = FinderMethods<From, Field, Aliases, Name, Style, Writable, Read> &
  (Alone extends true ? WhenAlone<ContextOf<From, Field, Aliases, Style, Read>, Name, Writable> : unknown) &
  Layered<Remembering<[From, Field, Aliases, Name, Style, Writable, Read, Alone]>>;

type Option<Options, Key, Default> = Key extends keyof Options ? Options[Key] : Default;

// eslint-disable-next-line @typescript-eslint/no-namespace -- an editor lists every parameter of `Finders` itself
export declare namespace Finders {
  /** What `finders` returns, with the types of only the options it was given: `Finders.Table<User[], { style: 'camel' }>`. */
  type Table<From, Options = Record<never, never>> = Finders<
    From,
    Option<Options, 'fields', never>,
    Option<Options, 'aliases', Record<never, never>>,
    Option<Options, 'names', never> & string,
    Option<Options, 'style', undefined>,
    Option<Options, 'writable', false>,
    Option<Options, 'read', Record<never, never>>,
    true
  >;
}

/** The type of each option of one call of `finders`. */
type OptionTypes = Record<'fields' | 'aliases' | 'style' | 'writable' | 'read', unknown> & { names: string };

type Unless<Type, Default, Key> = Type extends Default ? never : Key;

type GivenKeys<Options extends OptionTypes> =
  | Unless<Options['fields'], never, 'fields'>
  | Unless<keyof Options['aliases'], never, 'aliases'>
  | Unless<Options['names'], never, 'names'>
  | Unless<Options['style'], undefined, 'style'>
  | Unless<Options['writable'], false, 'writable'>
  | Unless<keyof Options['read'], never, 'read'>;

/** The result of `finders`. Where only `style` is not its default, this gives `Finders.Table<From, { style: … }>`. */
export type Shortened<From, All extends OptionTypes> = {
  [Key in GivenKeys<All>]: All[Key];
} extends infer Given
  ? // While an option is generic, the compiler cannot tell whether it was given, and takes `Given` to be `unknown`.
    Finders.Table<From, unknown extends Given ? All : Given>
  : never;
