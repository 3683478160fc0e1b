import { describe, expect, jest, test } from '@jest/globals';
import * as mocks from 'ghost-methods/jest';
import { allSuites } from './suites.js';

const runner: any = { describe, test, expect, tools: jest, mocks };
allSuites(runner);
