// The methods that some fields give: what each takes and returns.
import type { Result, VERBS } from '../names/grammar.js';
import type { Eventual } from '../query.js';
import type { ArgumentsOf } from './arguments.js';
import type { AnyContext } from './context.js';
import type { ConditionKey, IsWide, NamesFor, OrderedNames, OrderKey, Spelled } from './inferred-names.js';
import type { Numbered, Parsed } from './parser.js';
import type { WordsOf } from './words.js';

/** Some of the rows that match, and how many match in all. */
type Page<Row> = { rows: Row[]; total: number };

type Returns<Row> = {
  first: Row | undefined;
  only: Row | undefined;
  required: Row;
  list: Row[];
  page: Page<Row>;
  count: number;
  exists: boolean;
  deleted: number;
};

type Returned<Wanted extends Result, Context extends AnyContext> = Eventual<
  Returns<Context['row']>[Wanted],
  Context['async']
>;

type ResultAfter<Words, Text extends string = ''> = Words extends [infer Word extends string, ...infer Rest]
  ? Word extends 'by'
    ? ResultAfter<[], `${Text}by_`>
    : ResultAfter<Rest, `${Text}${Numbered<Word>}_`>
  : Text extends `${infer Verb extends keyof typeof VERBS}_`
    ? (typeof VERBS)[Verb][0]
    : never;

/** What a name returns, which its verb decides: `'findTop3ByAge'` gives `'list'`. */
export type ResultOf<Name> = ResultAfter<WordsOf<Name>>;

// Text that is not known until run time is checked then. A literal is checked now.
type RunTimeText<Text> = Text extends string
  ? Record<never, never> extends Record<Text, true>
    ? Text
    : never
  : never;

// This and the types below are not interfaces, which a user's declaration file would have to name.
type ListOptions<Order> = {
  /** A field, with `asc` or `desc` after it if you like, or several. It follows any order in the name. */
  readonly orderBy?: Order | readonly Order[] | undefined;
  /** The most rows to give. */
  readonly limit?: number | undefined;
  /** How many rows to skip first. */
  readonly offset?: number | undefined;
};

// Each of these objects has a name of its own. Where it has none, the compiler parses every method to compare it with itself.
// They take the context in parts, which costs less for each of thousands of names.
type ValueMethods<Name extends string, Given, Fields, Own> = {
  [Each in Name]: (...args: ArgumentsOf<Parsed<Each, Fields>, Own>) => Given;
};

type ListMethods<Name extends string, Given, Fields, Own, Order> = {
  [Each in Name]: <const Text extends string = never>(
    ...args: [...ArgumentsOf<Parsed<Each, Fields>, Own>, options?: ListOptions<Order | RunTimeText<Text>>]
  ) => Given;
};

type MethodsFor<Name extends string, Wanted extends Result, Context extends AnyContext> = Wanted extends
  'list' | 'page'
  ? ListMethods<
      Name,
      Returned<Wanted, Context>,
      Context['fields'],
      Context['own'],
      OrderKey<keyof Context['fields'], Context['style']>
    >
  : ValueMethods<Name, Returned<Wanted, Context>, Context['fields'], Context['own']>;

/**
 * The methods of some verbs. One object for each verb, because a union may have no more than 100,000 members.
 * `['count_by', 'count_all']` gives `{ countById(value: number): number; … } & { countAll(): number }`.
 */
export type Inferred<Verbs, Context extends AnyContext> = Verbs extends [
  infer Verb extends string,
  ...infer Rest,
]
  ? MethodsFor<
      Verb extends `${string}_by` ? NamesFor<Verb, Context> : Spelled<Verb, Context['style']>,
      ResultOf<Verb>,
      Context
    > &
      Inferred<Rest, Context>
  : unknown;

type OrderedFor<Verb extends string, Context extends AnyContext, Name> = MethodsFor<
  Exclude<OrderedNames<Verb, keyof Context['fields'], Context['style']>, Name>,
  ResultOf<Verb>,
  Context
>;

/** With a style and few fields, the methods such as `findAllByOriginOrderByName` that are not listed in `Name`. */
export type Ordered<Context extends AnyContext, Name> = undefined extends Context['style']
  ? unknown
  : string extends keyof Context['fields']
    ? unknown
    : IsWide<Context> extends true
      ? unknown
      : OrderedFor<'find_by', Context, Name> & OrderedFor<'find_all_by', Context, Name>;

/** The methods that are listed in `names`. */
export type Listed<Name extends string, Context extends AnyContext> = string extends Name
  ? unknown
  : { [Each in Name]: MethodsFor<Each, ResultOf<Each>, Context>[Each] };

type WithAnyCount<Verb> = Verb extends `find_${'top' | 'first'}${number}_by`
  ? `find_${'top' | 'first'}${number}_by` | `find${'Top' | 'First'}${number}By`
  : Spelled<Verb & string, undefined>;

/**
 * The methods of some verbs where the fields are not known, as for the result of `JSON.parse`.
 * `'count_by'` gives each name that starts with `count_by` or `countBy`, with any arguments.
 */
export type Loose<Verb extends string, Context extends AnyContext> = {
  [Each in Verb as Each extends `${string}_by` ? `${WithAnyCount<Each>}${string}` : WithAnyCount<Each>]: (
    ...args: unknown[]
  ) => Returned<ResultOf<Each>, Context>;
};

type SearchValue<Given> = Given extends [] ? true : Given extends [infer Only] ? Only : Readonly<Given>;

// `{ age: number }` gives `{ age?: number; ageNull?: true; ageBetween?: readonly [number, number] }` and so on.
// With `& {}`, an error lists these keys and not this name.
type Conditions<Context extends AnyContext> = {
  readonly [Key in ConditionKey<Context>]?: SearchValue<
    ArgumentsOf<Parsed<Key, Context['fields'], 'condition', 'joint'>, Context['own']>
  >;
} & {};

type Search<Wanted extends Result, Context extends AnyContext> = string extends keyof Context['fields']
  ? (conditions: Record<string, unknown>, options?: ListOptions<string>) => Returned<Wanted, Context>
  : <const Text extends string = never>(
      conditions: Conditions<Context>,
      options?: ListOptions<OrderKey<keyof Context['fields'], Context['style']> | RunTimeText<Text>>,
    ) => Returned<Wanted, Context>;

/** `search`. */
export type Searchable<Context extends AnyContext> = {
  /** The rows that meet all of the conditions. */
  search: Search<'list', Context>;
};

/** `searchPage`, in each spelling of a style. */
export type Pageable<Context extends AnyContext> = Record<
  Spelled<'search_page', Context['style']>,
  Search<'page', Context>
>;
