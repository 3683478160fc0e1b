import { mock, mockDeep, mockFn } from 'ghost-methods/vitest';
import type { Mock, Mocked } from 'vitest';

interface Shop {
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
