import { mocker } from 'ghost-methods/mock';
import { vi } from 'vitest';

export const { mock, mockDeep, mockFn, mockClear, mockReset, any, captor } = mocker(vi.fn, {
  extended: true,
});
