import { mocker } from 'ghost-methods/mock';
import type { Runner } from './runner.js';

export function extendedSuite({ describe, test, expect, tools, mocks }: Runner) {
  const { mock, mockDeep, mockFn, mockClear, callsOf } = mocker(tools.fn, { extended: true }) as any;

  describe('extended', () => {
    test.each([mock, mockDeep])(
      'a nested plain object is a mock, at every depth and in arrays (%#)',
      (make) => {
        const values = { till: { drawer: { cash: 5 } }, rows: [[{ id: 1 }]] };
        const shop = make(values);
        shop.till.drawer.open.mockReturnValue('open');
        expect([shop.till.drawer.open(), shop.rows[0][0].save()]).toEqual(['open', undefined]);
        expect([shop.till, shop.rows]).toEqual([{ drawer: { cash: 5 } }, [[{ id: 1 }]]]);
        expect(callsOf(shop).map(({ name }: any) => name)).toEqual(['till.drawer.open', 'rows.0.0.save']);
        mockClear(shop);
        expect(shop.rows[0][0].save).not.toHaveBeenCalled();
        expect(['open' in values.till.drawer, 'save' in values.rows[0][0]]).toEqual([false, false]);
      },
    );

    test('other values stay themselves, cycles end, and mock is still not deep', () => {
      const loop: any[] = [{}];
      loop.push(loop);
      const values: any = { date: new Date(0), tags: ['a'], other: mock(), others: [mock()] };
      const shop = mock({ ...values, loop, till: {} });
      for (const key of Object.keys(values)) expect(shop[key]).toBe(values[key]);
      expect(shop.loop[1]).toBe(shop.loop);
      expect([shop.a.b, shop.till.a.b, callsOf(shop)]).toEqual([undefined, undefined, []]);
    });

    test('calledWith looks only at the arguments that it names', () => {
      for (const price of [mock().price, mockFn(), mock({ price: tools.fn() }).price]) {
        price.calledWith('tea').mockReturnValue(1);
        price.calledWith('rum', undefined).mockReturnValue(2);
        expect([price('tea', 'EUR'), price('rum'), price('rum', 'EUR'), price()]).toEqual([
          1,
          2,
          undefined,
          undefined,
        ]);
      }
    });

    test('calledWith takes a nested mock for the value that it was made of', () => {
      const till = { cash: 5 };
      const shop = mock({ till });
      shop.count.calledWith({ ...till, note: undefined }).mockReturnValue(1);
      expect([shop.count(shop.till), shop.count(mock(till))]).toEqual([1, undefined]);
    });

    test('without the option, neither holds', () => {
      const shop = mocks.mock<any>({ till: {} });
      shop.price.calledWith('tea').mockReturnValue(1);
      expect([shop.till.open, shop.price('tea', 'EUR')]).toEqual([undefined, undefined]);
    });
  });
}
