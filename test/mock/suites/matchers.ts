import type { Runner } from './runner.js';

export function matcherSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockFn, mockReset, callsOf, any, captor } = mocks as any;

  test("mockFn is one of the runner's spies, with calledWith", () => {
    const price = mockFn();
    price.mockReturnValue(1).calledWith('tea').mockReturnValue(2);
    expect([price('tea'), price('milk'), tools.isMockFunction(price)]).toEqual([2, 1, true]);
    expect(callsOf(price)).toHaveLength(2);
    mockReset(price);
    expect(price('tea')).toBeUndefined();
  });

  describe('any', () => {
    test.each([any, captor])('fits anything, and an argument that was left out (%#)', (make) => {
      const price = mockFn();
      price.calledWith('tea', make()).mockReturnValue(1);
      expect([price('tea', null), price('tea', undefined), price('tea'), price('tea', {})]).toEqual([
        1, 1, 1, 1,
      ]);
      expect([price('milk'), price('tea', 1, 2)]).toEqual([undefined, undefined]);
    });

    test("works in the runner's assertions, and is printed by name", () => {
      const price = mockFn();
      price(null, { size: 1 });
      expect(price).toHaveBeenCalledWith(any(), { size: any() });
      expect(price).not.toHaveBeenCalledWith(any(), 2);
      const shop = mock({}, { strict: true });
      shop.price.calledWith(1, any(), captor());
      expect(() => shop.price(2)).toThrow('calledWith(1, any(), captor())');
    });
  });

  describe('captor', () => {
    test('keeps the value of each call that its stub fits, once', () => {
      const [item, size] = [captor(), captor()];
      const shop = mock({}, { strict: true });
      shop.price.calledWith(item, expect.objectContaining({ size }), 'EUR').mockReturnValueOnce(1);
      expect([item.value, item.values]).toEqual([undefined, []]);
      shop.price('tea', { size: 1 }, 'EUR');
      expect(() => shop.price('milk', { size: 2 }, 'USD')).toThrow('strict mock');
      expect(() => shop.price('rum', { size: 3 }, 'EUR')).toThrow('no answer left');
      expect([item.value, item.values, size.values]).toEqual(['rum', ['tea', 'rum'], [1, 3]]);
    });

    test("keeps what the runner's assertion met", () => {
      const [on, listener] = [mockFn(), captor()];
      on('close', () => 'heard');
      expect(on).toHaveBeenCalledWith('close', listener);
      expect(listener.value()).toBe('heard');
    });
  });
}
