// What depends on the version of Vitest, or on how it loads modules.
import * as os from 'node:os';
import { mock } from 'ghost-methods/vitest';
import { expect, test, vi } from 'vitest';

vi.mock('node:os', async () => (await import('ghost-methods/vitest')).mock());

test('a module can be a mock', () => {
  os.hostname.mockReturnValue('till');
  expect(os.hostname()).toBe('till');
});

test('a matcher looks into a Set as toHaveBeenCalledWith does', () => {
  const [{ save }, matcher] = [mock(), expect.objectContaining({ s: new Set([1]) })];
  save.calledWith(matcher).mockReturnValue(true);
  const assertion = save({ s: new Set([2]) }) ? expect(save) : expect(save).not;
  assertion.toHaveBeenCalledWith(matcher);
});

test('options outlast a reset', () => {
  const shop = mock({ open: () => 'open' }, { strict: true });
  [shop.price, shop.open].forEach((method) => method.getMockName());
  shop.sell.calledWith('tea').mockReturnValue(1);
  vi.resetAllMocks();
  expect(() => shop.price()).toThrow('strict mock');
  expect(() => shop.sell('tea')).toThrow('strict mock');
  expect(shop.open()).toBe('open');
});

if (vi.when) {
  test('vi.when works beside calledWith', () => {
    const { price } = mock();
    price.mockReturnValue(0).calledWith('tea').mockReturnValue(3);
    vi.when(price).calledWith('rum').thenReturn(9);
    expect(['tea', 'rum', 'milk'].map((item) => price(item))).toEqual([3, 9, 0]);
  });
}
