import { mock, mockFn } from 'ghost-methods/jest';
import * as os from 'node:os';

jest.mock('node:os', () => mock({ __esModule: true }));

test('a module can be a mock', () => {
  jest.mocked(os.hostname).mockReturnValue('till');
  expect(os.hostname()).toBe('till');
});

test('an untyped spy can be assigned', async () => {
  const door = mock<{ open(): Promise<string> }>();
  door.open = mockFn().mockResolvedValue('open');
  expect(await door.open()).toBe('open');
});
