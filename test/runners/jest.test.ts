import { describe, expect, jest, test } from '@jest/globals';
import { mocker } from 'ghost-methods/mock';
import { mockSuite } from './mocks.js';
import { pitfallSuite } from './pitfalls.js';

const runner: any = { describe, test, expect, tools: jest, mocks: mocker(jest.fn) };
pitfallSuite(runner);
mockSuite(runner);
