import * as mocks from 'ghost-methods/vitest';
import { describe, expect, test, vi } from 'vitest';
import { allSuites } from '../mock/suites/index.js';

const runner = { describe, test, expect, tools: vi, mocks };
allSuites(runner);

test('a failed assertion prints any and captor by name', () => {
  const price = mocks.mockFn();
  price('tea', 1, 2);
  expect(() => expect(price).toHaveBeenCalledWith('milk', mocks.any(), mocks.captor())).toThrow(
    /any\(\)[^]*captor\(\)/,
  );
});
