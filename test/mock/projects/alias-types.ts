// What suites ask of the types of the mock-extended packages. It compiles with either of them, and with our entries.
import {
  any,
  anyFunction,
  anyNumber,
  anyObject,
  anyString,
  arrayIncludes,
  calledWithFn,
  captor,
  type DeepMockProxy,
  isA,
  Matcher,
  type MatcherCreator,
  matches,
  mock,
  mockClear,
  mockDeep,
  mockFn,
  type MockProxy,
  mockReset,
  stub,
} from 'mock-extended';
import type { DeepPartial } from 'ts-essentials';

export class Till {
  private cash = 0;
  add(amount: number) {
    return (this.cash += amount);
  }
}

export interface Shop {
  name: string;
  till: Till;
  opened: Date;
  meta: unknown;
  items: readonly { id: number; weigh(): number }[];
  pair: [{ id: number; name: string }, string];
  byName: Map<string, { id: number; name: string }>;
  ready: Promise<{ id: number; name: string }>;
  Type: typeof Till;
  price(item: string, currency?: string): number;
  open(): Promise<void>;
  each(tags: string[], visit: () => void, till: Till): void;
  echo<Value>(value: Value): Value;
  parse(text: string): number;
  parse(count: number, unit: string): string;
  close?(): void;
  fetch: { (path: string): string; abort(): boolean };
}

const shop: MockProxy<Shop> = mock<Shop>({ items: [{ id: 1 }], pair: [{ id: 1 }], meta: null, Type: Till });
mock<Shop>({ byName: new Map([['a', { id: 1 }]]), ready: Promise.resolve({ id: 1 }) });
mock<Shop>({ price: (item) => item.length }, { deep: true, fallbackMockImplementation: () => 1 });
shop.price.calledWith(anyString(), any()).mockReturnValue(1);
shop.price.calledWith(matches((item: string) => item === 'tea')).mockImplementation((item) => item.length);
shop.price.mockReturnValue(1).calledWith(captor()).mockReturnValue(2);
shop.each.calledWith(arrayIncludes('a'), anyFunction(), isA(Till));
shop.echo.calledWith(anyObject()).mockImplementation(() => 1);
shop.parse.calledWith(anyNumber(), 'px').mockReturnValue('1px');
shop.close = () => {};
shop.price = mockFn<Shop['price']>();
shop.price = mockFn();
shop.open = mockFn().mockResolvedValue(undefined);
shop.price = calledWithFn();
export const item: string | undefined = shop.price.mock.calls[0]?.[0];
export const echoed: 'a' = shop.echo('a');
mockClear(shop);
mockReset(shop.price);

const deep: DeepMockProxy<Shop> = mockDeep<Shop>();
deep.till.add.calledWith(1).mockReturnValue(2);
mockDeep<Shop>({ funcPropSupport: true }).fetch.abort.mockReturnValue(true);
mockDeep<Shop>({ fallbackMockImplementation: () => 1 }, { name: 'a' }).fetch.mockReturnValue('a');
export const shops: Shop[] = [shop, deep, mock(), mockDeep(), stub(), mock({ name: 'a' })];
export const proxies: MockProxy<Shop>[] = [mock(), deep, mock({ name: 'a' })];
export const id: number = mock({ id: 1 }).id;

// Helpers, in which the type is not known yet.
export function make<Type>(values?: DeepPartial<Type>): MockProxy<Type> {
  return mock<Type>(values);
}
export const makeDeep = <Type extends object>(values?: DeepPartial<Type>): Type => mockDeep<Type>(values);
export const makeBox = <Type extends object>(values: DeepPartial<{ value: Type }>) =>
  mock<{ value: Type }>(values).value;
export function giving<Type>(value: Type): { get(): Type } {
  const box = mock<{ get(): Type }>();
  box.get.mockReturnValue(value);
  return box;
}
export const fromPartial = (values: DeepPartial<Shop>) => mock<Shop>(values);
export const asNestDoes: (token?: string | symbol | (new () => object)) => unknown = mock;

export const longerThan: MatcherCreator<string, number> = (length) =>
  new Matcher((actual) => actual.length > length!, 'longerThan()');
export const captured: string = captor<string>().value;

// The compiler must be able to write each of these types down.
export const inferred = [mock<Shop>(), mockDeep<Shop>(), shop.price, mockFn(), any(), captor()] as const;

// @ts-expect-error wrong value
mock<Shop>({ name: 1 });
// @ts-expect-error wrong value, deeper down
mock<Shop>({ items: [{ id: 'a' }] });
// @ts-expect-error no such key
mock<Shop>({ nmae: 'a' });
// @ts-expect-error wrong result
shop.price.mockReturnValue('a');
// @ts-expect-error wrong argument
shop.price.calledWith(1);
// @ts-expect-error only a deep mock has spies here
shop.till.add.mockReturnValue(1);
