import { calledWithSuite } from './called-with.js';
import { extendedSuite } from './extended.js';
import { matcherSuite } from './matchers.js';
import { memberSuite } from './members.js';
import { optionSuite } from './options.js';
import { pitfallSuite } from './pitfalls.js';
import { realFunctionSuite } from './real-functions.js';
import { resettingSuite } from './resetting.js';
import { spySuite } from './spy.js';
import { valueSuite } from './values.js';
import type { Runner } from './runner.js';

/** Declares every test that both runners must pass. */
export function allSuites(runner: Runner) {
  memberSuite(runner);
  calledWithSuite(runner);
  resettingSuite(runner);
  optionSuite(runner);
  spySuite(runner);
  valueSuite(runner);
  realFunctionSuite(runner);
  matcherSuite(runner);
  extendedSuite(runner);
  pitfallSuite(runner);
}
