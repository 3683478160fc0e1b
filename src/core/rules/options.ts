import type { RawRule } from '../dispatch/model.js';
import { exemptionFor } from '../dispatch/reserved.js';
import { check, checkFunction, checkOptions } from '../support/check.js';
import type { Pattern } from '../types/rules.js';
import { compile } from './patterns.js';

/** The part of a rule that comes from its pattern and its options, checked. `isExempt` is what `reserved` replaces. */
export function compileWithOptions(
  caller: string,
  pattern: Pattern,
  options: unknown = {},
  isExempt?: (name: string) => boolean,
): Omit<RawRule, 'kind' | 'build'> {
  checkOptions(caller, options, ['when', 'reserved']);
  const { when, reserved: given } = options as Pick<RawRule, 'when' | 'reserved'>;
  if (when !== undefined) checkFunction(`${caller}: when`, when);
  const isList = Array.isArray(given) && given.every((name) => typeof name === 'string');
  check(given === undefined || isList, `${caller}: reserved`, 'an array of names', given);
  const reserved = given?.slice();
  return { ...compile(caller, pattern, reserved ? exemptionFor(reserved) : isExempt), when, reserved };
}
