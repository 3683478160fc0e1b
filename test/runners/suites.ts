import { calledWithSuite } from './called-with.js';
import { memberSuite } from './members.js';
import { optionSuite } from './options.js';
import { pitfallSuite } from './pitfalls.js';
import { resettingSuite } from './resetting.js';
import { spySuite } from './spy.js';
import type { Runner } from './runner.js';

/** Declares every test that both runners must pass. */
export function allSuites(runner: Runner) {
  memberSuite(runner);
  calledWithSuite(runner);
  resettingSuite(runner);
  optionSuite(runner);
  spySuite(runner);
  pitfallSuite(runner);
}
