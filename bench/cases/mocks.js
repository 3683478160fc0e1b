import { mock } from 'ghost-methods/vitest';
import { mock as aliased } from 'ghost-methods/vitest/extended';
import { vi } from 'vitest';
import { mock as extended } from 'vitest-mock-extended';

// Vitest keeps every spy for good, so each side makes the same fixed number: 200 samples of 100 mocks.
const using = (make) => ({
  run() {
    let calls = 0;
    for (let i = 0; i < 100; i++) {
      const repository = make();
      repository.find(1);
      repository.save('a');
      repository.remove(2);
      calls += repository.save.mock.calls.length;
    }
    return calls;
  },
  expected: 100,
  operations: 100,
  samples: 200,
});

export const cases = {
  'three `vi.fn()`': () => using(() => ({ find: vi.fn(), save: vi.fn(), remove: vi.fn() })),
  'vitest-mock-extended': () => using(() => extended()),
  'make a mock and call three methods': () => using(() => mock()),
  'the same, with the `extended` entry': () => using(() => aliased()),
};

export const rows = [
  ['three `vi.fn()`'],
  ['vitest-mock-extended', 'three `vi.fn()`'],
  ['make a mock and call three methods', 'vitest-mock-extended', 1],
  ['the same, with the `extended` entry', 'vitest-mock-extended', 1],
];
