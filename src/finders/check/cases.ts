// The rows that `checkSource` loads, and the calls that it makes on them. The order of text, and whether equality
// minds case, are each source's own, so no answer here depends on them.

/** A row that `checkSource` gives to be stored. */
export type Sample = { id: number; name: string | null; age: number | null };

/** A finder's name, or the part of it after `By`, and its arguments. */
export type Case = readonly [name: string, ...args: unknown[]];

/** They are in no order, so that a source that ignores `orderBy` cannot be right by chance. */
export const ROWS: readonly Sample[] = [
  { id: 7, name: 'ann', age: 30 },
  { id: 2, name: 'Anna', age: null },
  { id: 12, name: 'Bob', age: 5 },
  { id: 4, name: null, age: 30 },
  { id: 9, name: '50%', age: 0 },
  { id: 1, name: '500', age: 100 },
  { id: 14, name: 'a_c', age: -1 },
  { id: 5, name: 'abc', age: 41 },
  { id: 11, name: 'a.c', age: 5 },
  { id: 3, name: null, age: null },
  { id: 15, name: 'back\\slash', age: 30 },
  { id: 8, name: "o'neil (*?[x", age: 9 },
  { id: 13, name: 'two\nlines\n', age: 41 },
  { id: 6, name: '', age: 9 },
  { id: 10, name: 'JOANN', age: 100 },
];

const each = (name: string, ...values: unknown[]): Case[] => values.map((value) => [name, value]);

/** Conditions, for each of which the rows are both listed and counted. */
export const CONDITIONS: readonly Case[] = [
  ...each('Age', 30, 0, null),
  ...each('AgeNot', 30, null),
  ...['LessThan', 'LessThanEqual', 'GreaterThan', 'GreaterThanEqual'].flatMap((bound) =>
    each(`Age${bound}`, 9),
  ),
  ['AgeBetween', 0, 30],
  ...each('AgeIn', [5, 41], [5, null], []),
  ...each('AgeNotIn', [5, 41], [5, null], []),
  ...each('Name', 'Bob', 'a_c', '', "o'neil (*?[x"),
  ['NameNot', 'Bob'],
  ...each('NameIgnoreCase', 'aNN', 'A_C', 'A.C'),
  ['NameNotIgnoreCase', 'bOB'],
  ['NameInIgnoreCase', ['ANN', 'A_C', null]],
  ['NameNotInIgnoreCase', ['ANN', 'A_C']],
  ...each('NameContaining', 'ann', '%', '_', '.', '\\', '(*?[', ''),
  ...each('NameNotContaining', 'ann', '%'),
  ...each('NameStartingWith', 'An', 'b', '50%'),
  ...each('NameEndingWith', 'n', '_c', 'lines'),
  ['NameContainingIgnoreCase', 'aNn'],
  ['NameNotContainingIgnoreCase', 'aNn'],
  ['NameStartingWithIgnoreCase', 'aN'],
  ['NameEndingWithIgnoreCase', 'Nn'],
  ...each('NameLike', 'a_c', 'a\\_c', 'a.c', 'a%', '50\\%', 'an', 'two_lines%', '%\\\\%'),
  ['NameNotLike', 'a%'],
  ['NameLikeIgnoreCase', 'A_N%'],
  ['NameAndAge', 'Bob', 30],
  ['NameOrAge', 'Bob', 30],
  ['AgeOrAge', 5, 9],
  ['NameAndAgeOrId', 'ann', 30, 1],
  ['IdOrNameAndAge', 1, 'ann', 30],
  ['IdOrAgeNotIn', 1, []],
];

/** Calls whose rows must come in one order. */
export const ORDERED: readonly Case[] = [
  ...['Id', 'IdDesc', 'AgeId', 'AgeDescId', 'AgeIdDesc'].map((order): Case => [`findAllByOrderBy${order}`]),
  ['findTop3ByOrderByAgeId'],
  ['findTop3ByOrderByAgeDescId'],
  ['findTop2ByAgeGreaterThanOrderById', 9],
  ...each(
    'findAllByOrderByAgeDescId',
    { limit: 0 },
    { limit: 14 },
    { offset: 4 },
    { offset: 2, limit: 3 },
    { offset: 12, limit: 2 },
    { offset: 20 },
  ),
];

/** Deletes, made in this order. */
export const DELETES: readonly Case[] = [
  ['deleteByName', 'nobody'],
  ['deleteByNameAndAge', 'Bob', 30],
  ['deleteByNameContaining', '%'],
  ['deleteByNameContaining', '_'],
  ['deleteByNameStartingWith', 'an'],
  ['deleteByNameIgnoreCase', 'joann'],
  ['deleteByNameOrAge', 'Bob', 41],
  ['deleteByAgeLessThan', 9],
  ['deleteByAgeNot', 30],
  ['deleteByNameIn', ['back\\slash', null]],
];
