// A suite as the users of jest-mock-extended write them. Under ts-jest, one type error fails all of it.
import { anyString, type DeepMockProxy, mock, mockDeep, mockFn, mockReset } from 'jest-mock-extended';
import * as os from 'node:os';
import type { DeepPartial } from 'ts-essentials';

jest.mock('node:os', () => mock());

interface Door {
  label: string;
  lock: { turn(key: string): boolean };
  open(): Promise<void>;
}

const build = <Type>(values?: DeepPartial<Type>) => mock<Type>(values);
const door: DeepMockProxy<Door> = mockDeep<Door>();
beforeEach(() => mockReset(door));

test('a module can be a mock', () => {
  jest.mocked(os.hostname).mockReturnValue('till');
  expect(os.hostname()).toBe('till');
});

test('an untyped spy can be assigned', async () => {
  const front = build<Door>({ label: 'front' });
  front.open = mockFn().mockResolvedValue(undefined);
  await front.open();
  expect(front.open).toHaveBeenCalledTimes(1);
});

test.each(['brass', 'iron'])('a deep mock is reset between tests (%s)', (key) => {
  expect(door.lock.turn(key)).toBeUndefined();
  door.lock.turn.calledWith(anyString()).mockReturnValue(true);
  expect(door.lock.turn(key)).toBe(true);
  expect(door.lock.turn as jest.Mock).toHaveBeenCalledTimes(2);
});
