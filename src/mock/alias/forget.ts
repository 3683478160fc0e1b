import { check } from '../../core/support/check.js';
import { isObject } from '../../core/support/reflect.js';
import { forget } from '../objects/tree.js';
import { isSpy } from '../spies/runner.js';
import { MARK, type Original } from './original.js';
import { isOfPlainEntry, viewed } from './view.js';

type How = 'mockClear' | 'mockReset';

// Any other way of asking would make a spy on a view.
const isMarked = (value: object): boolean => MARK in value;

/** Clears or resets the spies of a mock, and of the mocks in it. A spy that is no mock is itself cleared or reset. */
export function forgetAs({ resetsNested }: Original, how: How, mock: unknown): unknown {
  if (isOfPlainEntry(mock)) return forget(how, mock);
  const isMock = isObject(mock) && (isMarked(mock) || viewed.has(mock));
  check(isMock || isSpy(mock), `${how}: the argument`, 'a mock or a spy', mock);

  const reached = new Set([mock]);
  for (const holder of reached) {
    for (const value of Object.values(holder) as unknown[]) {
      if (!isObject(value)) continue;
      if (isOfPlainEntry(value)) forget(how, value);
      else if (isMarked(value) || (resetsNested && viewed.has(value))) reached.add(value);
      if (isSpy(value)) value[how]();
    }
  }
  return !isMock && isSpy(mock) ? mock[how]() : undefined;
}
