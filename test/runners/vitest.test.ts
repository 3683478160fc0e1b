import * as mocks from 'ghost-methods/vitest';
import { describe, expect, test, vi } from 'vitest';
import { mockSuite } from './mocks.js';
import { pitfallSuite } from './pitfalls.js';

const runner = { describe, test, expect, tools: vi, mocks };
pitfallSuite(runner);
mockSuite(runner);
