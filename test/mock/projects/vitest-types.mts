import { mocker } from 'ghost-methods/mock';
import { any, captor, mock, mockDeep, mockFn } from 'ghost-methods/vitest';
import { type Mock, type Mocked, vi } from 'vitest';

export interface Shop {
  price(item: string, currency?: string): number;
  load(id: number): Promise<string>;
  echo<Value>(value: Value): Value;
  parse(text: string): number;
  parse(count: number, unit: string): string;
  close?(): void;
}

export const shops: Mocked<Shop>[] = [mock<Shop>(), mockDeep<Shop>()];
const shop = mock<Shop>();
export const spies = [shop.price as Mock, shop.load as Mock, shop.echo as Mock, shop.parse as Mock];
export const price: Mock<Shop['price']> = mockFn<Shop['price']>();
export const settled = shop.load.mock.settledResults;
// @ts-expect-error wrong result
shop.price.mockReturnValue('a');

// The compiler must be able to write each of these types down.
export const inferred = [
  mock<Shop>(),
  mockDeep<Shop>(),
  shop.price,
  shop.parse,
  mockFn(),
  any(),
  captor(),
] as const;

export const {
  mock: ownMock,
  mockDeep: ownMockDeep,
  mockFn: ownMockFn,
  spy,
  callsOf,
  captor: keep,
} = mocker(vi.fn);
export const extended = { ...mocker(vi.fn, { extended: true }) };
