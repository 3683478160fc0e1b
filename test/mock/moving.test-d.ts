// What suites written for the mock-extended packages ask of the types.
import type { readFileSync } from 'node:fs';
import { expect as jestExpect, jest } from '@jest/globals';
import * as forJest from 'ghost-methods/jest';
import { mocker } from 'ghost-methods/mock';
import { any, captor, mock, mockDeep, mockFn, type MockProxy } from 'ghost-methods/vitest';
import type { PartialDeep } from 'type-fest';
import { expect, expectTypeOf, type Mock, type Mocked, test, vi } from 'vitest';

interface Shop {
  items: { id: number; name: string; weigh(): number }[];
  price(item: string, currency?: string): number;
  load(id: number): Promise<string>;
  echo<Value>(value: Value): Value;
  parse(text: string): number;
  parse(count: number, unit: string): string;
  close?(reason: string): void;
}

test('the items of an array may be partial', () => {
  mock<Shop>({ items: [{ id: 1 }] });
  mockDeep<Shop>({ items: [{ id: 1 }] }).items.map((item) => item.weigh.mockReturnValue(1));
  mock<Shop>({ price: (item) => item.length });
  const make = <Type>(values: PartialDeep<Type>) => mock<Type>(values);
  // @ts-expect-error wrong field
  mock<Shop>({ items: [{ id: 'a' }] });
});

test('the values give the type where nothing else does', () => {
  expectTypeOf(mock({ id: 1 }).id).toEqualTypeOf<number>();
  expectTypeOf(mockDeep({ till: { cash: 1 } }).till.cash).toEqualTypeOf<number>();
  mock({ count: (): number => 1 }).count.mockReturnValue(2);
  const shop: Shop = mock({ price: (item) => item.length });
  const proxy: MockProxy<Shop> = mock({ items: [{ id: 1 }] });
  const deep: Shop = mockDeep({ items: [] });
  const named: ReturnType<typeof mock<Shop>> = proxy;
  mock(proxy).price.mockReturnValue(3);
  // @ts-expect-error wrong value
  const wrong: Shop = mock({ items: 1 });
});

test("a spy has its runner's types", () => {
  const shop: Mocked<Shop> = mock<Shop>();
  const deep: Mocked<Shop> = mockDeep<Shop>();
  const { price, load, echo, parse } = mock<Shop>();
  [price as Mock, load as Mock, echo as Mock, parse as Mock];
  const exact: Mock<Shop['price']> = price;
  price.mockThrow(new Error()).calledWith('tea').mockThrow(new Error());
  parse.mock.calls[0][0] === 'a';

  const underJest: jest.Mocked<Omit<Shop, 'items' | 'close'>> = forJest.mock<Shop>();
  forJest.mock<Shop>().price as jest.Mock;
});

test('an optional method takes a spy', () => {
  const shop = mock<Shop>();
  shop.close = mockFn<(reason: string) => void>();
  shop.close = mockFn();
  mockDeep<Shop>().close = undefined;
});

test('under Jest and with `extended`, an optional method keeps its declared type', () => {
  const extended = mocker(vi.fn, { extended: true });
  for (const shop of [forJest.mock<Shop>(), extended.mock<Shop>(), extended.mockDeep<Shop>()]) {
    shop.close = vi.fn();
    shop.close = jest.fn();
    shop.close = undefined;
    shop.price.mockReturnValue(1);
  }
  const named: MockProxy<Shop, 'declared'> = extended.mock<Shop>();
  const fromJest: forJest.MockProxy<Shop> = forJest.mock();
});

test('a stub may give the result of any overload that takes its arguments', () => {
  const files = mock<{ read: typeof readFileSync }>();
  files.read.calledWith('a.txt').mockReturnValue('text').mockReturnValue(Buffer.from('bytes'));
  files.read.calledWith(any(), 'utf8').mockReturnValue('text');
  // @ts-expect-error no overload gives a number
  files.read.calledWith('a.txt').mockReturnValue(1);
});

test('mockFn, any and captor', () => {
  const price = mockFn<Shop['price']>();
  const item = captor<string>();
  price.calledWith(item, any()).mockReturnValue(1);
  expect(price).toHaveBeenCalledWith(item, any());
  jestExpect(price).toHaveBeenCalledWith(item, any());
  expectTypeOf(price('tea')).toEqualTypeOf<number>();
  expectTypeOf([item.value, ...item.values]).toEqualTypeOf<string[]>();
  mockFn().calledWith(1, 2).mockReturnValue('anything');
  // @ts-expect-error wrong result
  price.mockReturnValue('a');
});

test('fallbackMockImplementation, in both places', () => {
  const options = { fallbackMockImplementation: (first: string) => first };
  mock<Shop>({}, options).price.mockReturnValue(1);
  mockDeep<Shop>(options).price.mockReturnValue(1);
  mockDeep<Shop>({ ...options, funcPropSupport: true }, { items: [] });
  const shop: Shop = mockDeep(options);
});
