import * as mocks from 'ghost-methods/vitest';
import { describe, expect, test, vi } from 'vitest';
import { allSuites } from '../mock/suites/index.js';

const runner = { describe, test, expect, tools: vi, mocks };
allSuites(runner);

test('a failed assertion prints any and captor by name', () => {
  const price = mocks.mockFn();
  price('tea');
  // Vitest 5 prints the received value in place of a matcher that took it, so these are given none.
  expect(() => expect(price).toHaveBeenCalledWith([mocks.any(), mocks.captor()])).toThrow(
    /any\(\)[^]*captor\(\)/,
  );
});
