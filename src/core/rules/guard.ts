import type { RawRule } from '../dispatch/model.js';
import { checkFunction, checkOptions } from '../support/check.js';

/** The guard in a rule's options, checked. */
export function guardOf(caller: string, options: unknown = {}): RawRule['when'] {
  checkOptions(caller, options, ['when']);
  const { when } = options as Pick<RawRule, 'when'>;
  if (when !== undefined) checkFunction(`${caller}: when`, when);
  return when;
}
