import assert from 'node:assert/strict';
import { mock as nodeMock, test } from 'node:test';
import { mocker } from 'ghost-methods/mock';
import { fn } from 'jest-mock';
import sinon from 'sinon';

for (const [name, factory] of [
  ['sinon.spy', sinon.spy],
  ['sinon.stub', sinon.stub],
  ['sinon.fake', sinon.fake],
  ['mock.fn', nodeMock.fn],
  ['mock.fn, bound', nodeMock.fn.bind(nodeMock)],
  ['a function that calls mock.fn', (work) => nodeMock.fn(work)],
  ['a function that calls sinon', () => sinon.stub()],
]) {
  test(`${name} is refused`, () => {
    assert.throws(() => mocker(factory), {
      name: 'TypeError',
      message: /pass the fn of the jest-mock package/,
    });
  });
}

test("jest-mock's factory works", () => {
  const { mockDeep, mockReset, callsOf, any } = mocker(fn);
  const shop = mockDeep({}, { strict: true });
  shop.till.price.calledWith('tea', any()).mockReturnValue(3);
  assert.equal(shop.till.price('tea'), 3);
  assert.deepEqual(callsOf(shop), [{ name: 'till.price', args: ['tea'] }]);
  mockReset(shop);
  assert.throws(() => shop.till.price('tea'), /strict mock/);
});
