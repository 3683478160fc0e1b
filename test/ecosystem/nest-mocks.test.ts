// What docs/mocks.md says of NestJS's `useMocker`.
import 'reflect-metadata';
import { Inject, type InjectionToken } from '@nestjs/common';
import { type MockFactory, Test } from '@nestjs/testing';
import { mock, mockDeep } from 'ghost-methods/vitest';
import { mock as aliased } from 'ghost-methods/vitest/extended';
import { expect, test } from 'vitest';

class Mailer {
  send(_to: string): string {
    throw new Error('The real method ran');
  }
}

/** What a provider is given for a token, once its module has started and stopped. */
async function injected(token: InjectionToken, factory: MockFactory) {
  class Orders {
    constructor(readonly dependency: any) {}
  }
  Inject(token)(Orders, undefined, 0);
  const module = await Test.createTestingModule({ providers: [Orders] })
    .useMocker(factory)
    .compile();
  await (await module.init()).close();
  const { dependency } = module.get(Orders);
  expect(dependency === module.get(token)).toBe(true);
  return dependency;
}

test.each<[string, MockFactory]>([
  ['plain', mock],
  ['extended', aliased],
])('useMocker(mock) of the %s entry mocks a class', async (_, factory) => {
  const mailer = await injected(class extends Mailer {}, factory);
  mailer.send.calledWith('Ada').mockReturnValue('sent');
  expect([mailer.send('Ada'), mailer.send('Bob')]).toEqual(['sent', undefined]);
});

test('useMocker(mock) refuses a token that is no class', async () => {
  await expect(injected('DB', mock)).rejects.toThrow('received "DB"');
});

test.each([Mailer, 'DB', Symbol('DB')])('a deep mock serves any token (%#)', async (token) => {
  const db = await injected(token, () => mockDeep());
  db.order.count.mockResolvedValue(2);
  expect(await db.order.count()).toBe(2);
});

test('with chain, a call gives a further mock, as with createMock', async () => {
  const context = await injected('CONTEXT', () => mockDeep({}, { chain: true }));
  context.switchToHttp().getRequest.mockReturnValue({ url: '/' });
  expect(context.switchToHttp().getRequest()).toEqual({ url: '/' });
});
