// The methods that some fields give: what each takes and returns.
import type { Result, VERBS } from '../names/grammar.js';
import type { Eventual } from '../query.js';
import type { WordsOf } from './fields.js';
import type { ConditionKey, NamesFor, OrderKey, Spelled } from './names.js';
import type { ArgumentsOf, Numbered, Parsed } from './parser.js';

/** Some of the rows that match, and how many match in all. */
type Page<Row> = { rows: Row[]; total: number };

type Returned<Kind extends Result, Row> = {
  first: Row | undefined;
  only: Row | undefined;
  required: Row;
  list: Row[];
  page: Page<Row>;
  count: number;
  exists: boolean;
  deleted: number;
}[Kind];

type ResultAfter<Words, Text extends string = ''> = Words extends [infer Word extends string, ...infer Rest]
  ? Word extends 'by'
    ? ResultAfter<[], `${Text}by_`>
    : ResultAfter<Rest, `${Text}${Numbered<Word>}_`>
  : Text extends `${infer Verb extends keyof typeof VERBS}_`
    ? (typeof VERBS)[Verb][0]
    : never;

/** The kind of answer for a name, which its verb decides. */
export type ResultOf<Name> = ResultAfter<WordsOf<Name>>;

// Text that is not known until run time is checked then. A literal is checked now.
type Unknown<Text> = Text extends string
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
type Methods<Name extends string, Fields, Given> = {
  [Each in Name]: (...args: ArgumentsOf<Parsed<Each, Fields>>) => Given;
};

type ListMethods<Name extends string, Fields, Style, Given> = {
  [Each in Name]: <const Text extends string = never>(
    ...args: [
      ...ArgumentsOf<Parsed<Each, Fields>>,
      options?: ListOptions<OrderKey<keyof Fields, Style> | Unknown<Text>>,
    ]
  ) => Given;
};

type ForVerb<
  Name extends string,
  Kind extends Result,
  Row,
  Fields,
  Style,
  Async extends boolean,
> = Kind extends 'list' | 'page'
  ? ListMethods<Name, Fields, Style, Eventual<Returned<Kind, Row>, Async>>
  : Methods<Name, Fields, Eventual<Returned<Kind, Row>, Async>>;

/** The methods of some verbs. One object for each verb, because a union may have no more than 100,000 members. */
export type Inferred<Verbs, Row, Fields, Style, Async extends boolean> = Verbs extends [
  infer Verb extends string,
  ...infer Rest,
]
  ? ForVerb<
      Verb extends `${string}_by` ? NamesFor<Verb, Fields, Style> : Spelled<Verb, Style>,
      ResultOf<Verb>,
      Row,
      Fields,
      Style,
      Async
    > &
      Inferred<Rest, Row, Fields, Style, Async>
  : unknown;

/** The methods that are listed in `names`. */
export type Listed<Name extends string, Row, Fields, Style, Async extends boolean> = string extends Name
  ? unknown
  : { [Each in Name]: ForVerb<Each, ResultOf<Each>, Row, Fields, Style, Async>[Each] };

type Counted<Verb> = Verb extends `find_${'top' | 'first'}${number}_by`
  ? `find_${'top' | 'first'}${number}_by` | `find${'Top' | 'First'}${number}By`
  : Spelled<Verb & string, undefined>;

/** The methods of some verbs where the fields are not known, as for the result of `JSON.parse`. */
export type Loose<Verb extends string, Row, Async extends boolean> = {
  [Each in Verb as Each extends `${string}_by` ? `${Counted<Each>}${string}` : Counted<Each>]: (
    ...args: unknown[]
  ) => Eventual<Returned<ResultOf<Each>, Row>, Async>;
};

type SearchValue<Given> = Given extends [] ? true : Given extends [infer Only] ? Only : Readonly<Given>;

type Conditions<Fields, Style> = {
  readonly [Key in ConditionKey<Fields, Style>]?: SearchValue<
    ArgumentsOf<Parsed<Key, Fields, 'condition', 'joint'>>
  >;
};

type Search<Fields, Style, Given> = string extends keyof Fields
  ? (conditions: Record<string, unknown>, options?: ListOptions<string>) => Given
  : <const Text extends string = never>(
      conditions: Conditions<Fields, Style>,
      options?: ListOptions<OrderKey<keyof Fields, Style> | Unknown<Text>>,
    ) => Given;

/** `search`. */
export type Searchable<Row, Fields, Style, Async extends boolean> = {
  /** The rows that meet all of the conditions. */
  search: Search<Fields, Style, Eventual<Row[], Async>>;
};

/** `searchPage`, in each spelling of a style. */
export type Pageable<Row, Fields, Style, Async extends boolean> = Record<
  Spelled<'search_page', Style>,
  Search<Fields, Style, Eventual<Page<Row>, Async>>
>;
