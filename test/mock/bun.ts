// Run by test/package/runners.test.ts.
import { describe, expect, jest, test } from 'bun:test';
import { mocker } from 'ghost-methods/mock';
import { allSuites } from './suites/index.js';

allSuites({ describe, test, expect, tools: jest, mocks: mocker(jest.fn) });
