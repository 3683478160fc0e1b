// The tables of the manual that repeat a list of the code.
import { expect, test } from 'vitest';
import { isReserved, RESERVED } from '../../src/core/dispatch/reserved.js';
import { VERBS } from '../../src/finders/names/grammar.js';
import { OPERATORS } from '../../src/finders/operators.js';
import { read } from '../support/run.js';

/** The cells of each row of the table whose first column has this title. */
function rowsOf(page: string, title: string) {
  const table = read(page)
    .split('\n\n')
    .find((part) => part.startsWith(`| ${title} `))!;
  return table
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => line.split('|').slice(1, -1));
}

const codeIn = (text: string) => Array.from(text.matchAll(/`(.+?)`/g), ([, code]) => code);

test('verbs', () => {
  const listed = rowsOf('docs/finders.md', 'Verb').flatMap(([verbs]) => codeIn(verbs));
  expect(listed.map((verb) => verb.replace('10', '_#')).sort()).toEqual(Object.keys(VERBS).sort());
});

test('operators, and how many arguments each takes', () => {
  const listed = rowsOf('docs/finders.md', 'Operator').flatMap(([operators, takes]) =>
    codeIn(operators).map((spelling) => [spelling, Number(/\d/.exec(takes) ?? 1)]),
  );
  const real = OPERATORS.flatMap(({ spellings, arity }) => spellings.map((spelling) => [spelling, arity]));
  expect(listed.sort()).toEqual(real.filter(([spelling]) => spelling).sort());
});

test('reserved names', () => {
  const listed = rowsOf('docs/resolution.md', 'Read by').flatMap(([, names]) => codeIn(names));
  expect(listed).toEqual(expect.arrayContaining(RESERVED));
  expect(listed.filter((name) => !isReserved(name))).toEqual([]);
});
