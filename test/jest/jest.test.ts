import { describe, expect, jest, test } from '@jest/globals';
import * as mocks from 'ghost-methods/jest';
import { allSuites } from '../mock/suites/index.js';

const runner: any = { describe, test, expect, tools: jest, mocks };
allSuites(runner);
