// Where our entries do not do as the mock-extended packages do.
import type { Runner } from '../suites/runner.js';

export function gainSuite({ describe, test, expect, tools, mocks }: Runner, alias: Record<string, any>) {
  const { mock, mockDeep, mockClear, mockReset } = alias;

  describe('unlike the real package', () => {
    test('a built-in, or an instance with #private fields, stays itself among the values', () => {
      class Vault {
        #secret = 1;
        read = () => this.#secret;
      }
      const values = {
        map: new Map([[1, 2]]),
        date: new Date(0),
        vault: new Vault(),
        bytes: Buffer.from('a'),
      };
      const shop = mock({ ...values });
      for (const [key, value] of Object.entries(values)) expect(shop[key]).toBe(value);
      expect([shop.map.get(1), mock(new Date(5)).getTime()]).toEqual([2, 5]);
    });

    test('the values may have a cycle, or be frozen', () => {
      const values: any = { till: {}, fixed: Object.freeze({ id: 1 }) };
      values.till.shop = values;
      const shop = mock(values);
      shop.till.shop.open();
      expect([shop.till.shop === shop, shop.fixed.id, shop.open.mock.calls.length]).toEqual([true, 1, 1]);
      mockClear(shop);
      expect(shop.open).not.toHaveBeenCalled();
      expect(mock(Object.freeze({ id: 1 })).save.mockReturnValue(2)()).toBe(2);
    });

    test('a getter can be assigned', () => {
      const lamp = mock({
        get on() {
          return true;
        },
      });
      expect(lamp.on).toBe(true);
      lamp.on = false;
      expect(lamp.on).toBe(false);
    });

    test("a prototype's methods are spies, and the class is not changed", () => {
      class Client {
        send() {
          return 'sent';
        }
      }
      const client = mockDeep(Client.prototype);
      expect([client.send(), client instanceof Client]).toEqual([undefined, true]);
      client.send.calledWith(1).mockReturnValue('stubbed');
      expect([client.send(1), new Client().send()]).toEqual(['stubbed', 'sent']);
      expect(Reflect.ownKeys(Client.prototype)).toEqual(['constructor', 'send']);
    });

    test("a runner's matcher fits in calledWith where it does in toHaveBeenCalledWith", () => {
      for (const item of [1, 2]) {
        const matcher = expect.objectContaining({ s: new Set([1]) });
        const { save } = mock();
        save.calledWith(matcher).mockReturnValue(true);
        if (save({ s: new Set([item]) })) expect(save).toHaveBeenCalledWith(matcher);
        else expect(save).not.toHaveBeenCalledWith(matcher);
      }
    });

    test('a mock that an assertion has looked at is still found by calledWith', () => {
      const [shop, till] = [mock(), mock()];
      till.asymmetricMatch;
      shop.count.calledWith(till).mockReturnValue(1);
      expect(shop.count(till)).toBe(1);
    });

    test('a mock of the plain entry stays itself, and is reset with the rest', () => {
      const till: any = mocks.mock();
      const shop = mock({ till });
      till.open.mockReturnValue('open');
      expect(shop.till).toBe(till);
      mockReset(shop);
      expect(till.open()).toBeUndefined();
    });

    test.each<[() => unknown, string]>([
      [() => mock('TOKEN'), 'mock: the values must be an object or a class; received "TOKEN"'],
      [() => mockDeep(null), 'the values must be an object'],
      [() => mock({}, { fallbackMockImplementation: 1 }), 'fallbackMockImplementation must be a function'],
      [() => mockReset({ find: tools.fn() }), 'mockReset: the argument must be a mock or a spy'],
    ])('bad input gets a clear error (%#)', (work, message) => expect(work).toThrow(message));
  });
}
