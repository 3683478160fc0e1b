import * as mocks from 'ghost-methods/vitest';
import * as ours from 'ghost-methods/vitest/extended';
import { describe, expect, test, vi } from 'vitest';
import * as real from 'vitest-mock-extended';
import { comparisonSuite } from '../../mock/alias/comparison.js';
import { gainSuite } from '../../mock/alias/gains.js';
import aliasSuite from '../../mock/projects/alias-suite.cjs';

const runner = { describe, test, expect, tools: vi, mocks };
comparisonSuite(runner, real, ours);
gainSuite(runner, ours);

test.each([ours.mock, mocks.mock])("Vitest's matchers look into a Set (%#)", (mock: any) => {
  const { save } = mock();
  save.calledWith(expect.objectContaining({ s: new Set([1]) })).mockReturnValue(true);
  expect([save({ s: new Set([1]) }), save({ s: new Set([2]) })]).toEqual([true, undefined]);
});

describe.each([
  ['vitest-mock-extended', real],
  ['our entry', ours],
])('%s', (_, library: any) => {
  const { mock, mockDeep, mockFn, calledWithFn, isMockObject, mocked, mockedFn } = library;
  aliasSuite(runner, library);

  test('mockFn adds calledWith to a spy, whose implementation stays the default', () => {
    const spy = vi.fn((_: number) => 'usual');
    expect(mockFn(spy)).toBe(spy);
    mockFn(spy).calledWith(1).mockReturnValue('one');
    calledWithFn({ mock: spy }).calledWith(2).mockReturnValue('two');
    expect([1, 2, 3].map((id) => spy(id))).toEqual(['one', 'two', 'usual']);
    expect(() => mockFn(() => {})).toThrow('mockFn expects a Vitest mock function');
  });

  test('isMockObject knows a mock', () => {
    const values = [mock(), mockDeep().user, mock({ till: {} }).till, mock().find, {}, null, 'a'];
    expect(values.map(isMockObject)).toEqual([true, true, false, false, false, false, false]);
  });

  test('mocked and mockedFn change only the type', () => {
    const shop = mock();
    expect([mocked(shop) === shop, mockedFn(shop.find) === shop.find]).toEqual([true, true]);
  });

  test('useActualToJSON lets the values be written', () => {
    expect(JSON.stringify(mock({ till: { cash: 5 } }))).toBeUndefined();
    expect(JSON.stringify(mock({ till: { cash: 5 } }, { useActualToJSON: true }))).toBe(
      '{"till":{"cash":5},"_isMockObject":true}',
    );
  });
});
