import { any, captor, mock, mockDeep, mockFn, type MockProxy } from 'ghost-methods/jest';

export interface Shop {
  price(item: string, currency?: string): number;
  load(id: number): Promise<string>;
  echo<Value>(value: Value): Value;
  parse(text: string): number;
  parse(count: number, unit: string): string;
  close?(): void;
  open?: (() => void) | undefined;
}

export const shops: jest.Mocked<Shop>[] = [mock<Shop>(), mockDeep<Shop>()];
const shop: MockProxy<Shop> = mock();
export const spies = [
  shop.price as jest.Mock,
  shop.load as jest.Mock,
  shop.echo as jest.Mock,
  shop.parse as jest.Mock,
];
export const price: jest.MockedFunction<Shop['price']> = mockFn<Shop['price']>();
shop.close = jest.fn();
shop.open = undefined;
shop.price.calledWith(expect.any(String)).mockReturnValue(1);
jest.mocked(shop.load).mockResolvedValue('a');
expect(shop.price).toHaveBeenCalledWith(any(), captor());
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
