import * as runner from 'vitest';
import * as mocks from 'vitest-mock-extended';
import suite from './alias-suite.cjs';

suite(runner, mocks);

if (runner.vi.when) {
  runner.test('vi.when works beside calledWith', () => {
    const { price } = mocks.mock();
    price.calledWith('tea').mockReturnValue(3);
    runner.vi.when(price).calledWith('rum').thenReturn(9);
    runner.expect(['tea', 'rum', 'milk'].map((item) => price(item))).toEqual([3, 9, undefined]);
  });
}
