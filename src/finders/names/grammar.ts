/** What each verb returns, and the state of the grammar that follows it. `#` stands for a number. */
export const VERBS = {
  find_by: ['first', 'body'],
  find_first_by: ['first', 'body'],
  find_top_by: ['first', 'body'],
  find_one_by: ['only', 'body'],
  get_by: ['required', 'body'],
  find_all_by: ['list', 'body'],
  'find_top_#_by': ['list', 'body'],
  'find_first_#_by': ['list', 'body'],
  find_page_by: ['page', 'body'],
  count_by: ['count', 'body'],
  exists_by: ['exists', 'body'],
  find_all: ['list', 'end'],
  count_all: ['count', 'end'],
  delete_by: ['deleted', 'condition'],
  delete_all_by: ['deleted', 'condition'],
  remove_by: ['deleted', 'condition'],
  remove_all_by: ['deleted', 'condition'],
} as const;

/** The kinds of answer that a finder gives. */
export type Result = (typeof VERBS)[keyof typeof VERBS][0];

/** The names that are meant as finders that read, whether or not the rest of them parses. */
export const READING = /^(?:find[_A-Z]|(?:get|count|exists)(?:_by|By)(?![a-z])|count(?:_all|All)$)/;

/** The names that are meant as finders that delete. */
export const DELETING = /^(?:delete|remove)(?:_all|All)?(?:_by|By)(?![a-z])/;

/** The names that programs have had to write for themselves. Where a rule beneath has one, that rule wins. */
export const YIELDING = /^(?:find_*(?:one|top|page)_*by|(?:find|count)_*all$|search_?page$|delete|remove)/i;

/**
 * The grammar, as a state machine: in each state, the words that may come next and the state that they
 * lead to. `''` takes no word. Both parsers read this table, the one for run time and the one for types.
 */
export const GRAMMAR = {
  start: {}, // The verbs, above.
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
