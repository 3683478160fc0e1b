import * as runner from 'vitest';
import * as mocks from 'vitest-mock-extended';
import suite from './old-suite.cjs';

suite(runner, mocks);
