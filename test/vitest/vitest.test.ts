import * as mocks from 'ghost-methods/vitest';
import { describe, expect, test, vi } from 'vitest';
import { allSuites } from '../mock/suites/index.js';

const runner = { describe, test, expect, tools: vi, mocks };
allSuites(runner);
