import { expect, test } from 'vitest';
import { compile, programs } from '../bench/types.js';
import { node, TSC } from './support/run.js';

test('the type tests and the scenarios compile', async () => {
  expect(await node([TSC, '-p', 'test'])).toBe('');
});

// A count of instantiations is the same on every machine.
test.each(['finders, 20 fields', '`mockDeep<Kysely<DB>>`'] as const)(
  '%s: the compiler stays within its budget',
  (name) => {
    const [program, budget] = programs[name];
    expect(compile(program).instantiations).toBeLessThanOrEqual(budget as number);
  },
);

test('finders for a row of 100 fields compile', () => {
  expect(() => compile(programs['finders, 100 fields'][0])).not.toThrow();
});
