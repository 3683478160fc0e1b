/** What each verb returns. `#` stands for a number. */
export const VERBS = {
  find_by: 'first',
  find_first_by: 'first',
  get_by: 'required',
  find_all_by: 'all',
  'find_top_#_by': 'all',
  'find_first_#_by': 'all',
  count_by: 'count',
  exists_by: 'exists',
} as const;

/** The names that are meant as finders, whether or not the rest of them parses. */
export const STARTS_WITH_VERB = /^(?:find[_A-Z]|(?:get|count|exists)(?:_by|By)(?![a-z]))/;

/**
 * The grammar, as a state machine: in each state, the words that may come next and the state that they
 * lead to. `''` takes no word. Both parsers read this table, the one for run time and the one for types.
 */
export const GRAMMAR = {
  start: { $verb: 'body' },
  body: { $field: 'is', order_by: 'sort' },
  condition: { $field: 'is' },
  is: { is: 'operator', '': 'operator' },
  operator: { $operator: 'case' },
  case: { ignore_case: 'joint', '': 'joint' },
  joint: { and: 'condition', or: 'condition', all_ignore_case: 'order', '': 'order' },
  order: { order_by: 'sort', '': 'end' },
  sort: { $field: 'direction' },
  direction: { asc: 'sorted', desc: 'sorted', '': 'sorted' },
  sorted: { $field: 'direction', '': 'end' },
  end: {},
} as const;

/** A place in the grammar. */
export type State = keyof typeof GRAMMAR;

/** A stretch of the grammar: its first state and its last. */
export type Stretch = readonly [State, State];

/** A whole finder's name. */
export const FINDER: Stretch = ['start', 'end'];

/** One condition, as a key of `search`. */
export const CONDITION: Stretch = ['condition', 'joint'];

/** One field and its direction, as `orderBy` in `search`. */
export const ORDER: Stretch = ['sort', 'sorted'];
