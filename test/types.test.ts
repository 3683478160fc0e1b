import { expect, test } from 'vitest';
import { compile, completions, programs, tables } from '../bench/types.js';
import { node, TSC } from './support/run.js';

test('the type tests and the scenarios compile', async () => {
  expect(await node([TSC, '-p', 'test'])).toBe('');
}, 600_000);

// A count of instantiations is the same on every machine.
test.each(Object.entries(programs).filter(([, [, budget]]) => budget))(
  '%s: the compiler stays within its budget',
  (_, [program, budget]) => {
    expect(compile(program).instantiations).toBeLessThanOrEqual(budget as number);
  },
);

test('finders for a row of 100 fields compile', () => {
  expect(() => compile(programs['finders, 100 fields'][0])).not.toThrow();
});

test.each(Object.entries(tables))('%s: an editor offers few enough finders', (_, [program, most]) => {
  const offered = completions(`${program}\ntable.`);
  expect(offered).toContain('search');
  expect(offered.length).toBeLessThanOrEqual(most as number);
});

test('an editor offers the fields, and the orders of a style', () => {
  const [program] = tables["20 fields, `style: 'camel'`"];
  expect(completions(`${program}\ntable.findAll({ orderBy: '`)).toContain('someField3Desc');
  expect(completions(`${program}\nfinders(rows, { fields: ['`)).toContain('someField3');
});
