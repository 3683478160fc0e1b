import { describe, expect, jest, test } from '@jest/globals';
import { mocker } from 'ghost-methods/mock';
import { allSuites } from './suites.js';

const runner: any = { describe, test, expect, tools: jest, mocks: mocker(jest.fn) };
allSuites(runner);
