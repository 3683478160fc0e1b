import { describe, expect, jest, test } from '@jest/globals';
import * as mocks from 'ghost-methods/jest';
import * as ours from 'ghost-methods/jest/extended';
import * as real from 'jest-mock-extended';
import { comparisonSuite } from '../../mock/alias/comparison.js';
import { gainSuite } from '../../mock/alias/gains.js';
import aliasSuite from '../../mock/projects/alias-suite.cjs';

const runner: any = { describe, test, expect, tools: jest, mocks };
comparisonSuite(runner, real, ours);
gainSuite(runner, ours);

describe.each([
  ['jest-mock-extended', real],
  ['our entry', ours],
])('%s', (_, library) => aliasSuite(runner, library));
