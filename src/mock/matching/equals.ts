import { hasPrivateState } from '../../core/extension.js';
import { isObject, tagOf } from '../../core/support/reflect.js';
import { fitsBunMatcher, isBunMatcher } from '../spies/bun.js';
import { fitsMatcher, isMatcher } from './matchers.js';
import { recorderOf } from '../objects/recorder.js';

type Indexed = Record<PropertyKey, unknown>;
type Same = (expected: unknown, actual: unknown) => boolean;

// Their contents cannot be seen, or not without using them up.
const isOpaque = (value: object): boolean =>
  typeof value === 'function' || /^(Promise|Weak\w+|Blob|File|\w*Generator|.* Iterator)$/.test(tagOf(value));

/** What an object holds apart from its keys. */
function contentsOf(value: object): unknown[] | undefined {
  const tag = tagOf(value);
  if (['Date', 'Number', 'String', 'Boolean', 'BigInt', 'Symbol'].includes(tag)) return [value.valueOf()];
  if (tag === 'RegExp' || tag === 'URL') return [(value as RegExp).toString()];
  if (tag === 'Error') return [(value as Error).name, (value as Error).message, (value as Error).cause];
  if (tag === 'ArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  if (ArrayBuffer.isView(value)) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  return typeof (value as Indexed)[Symbol.iterator] === 'function' ? [...(value as unknown[])] : undefined;
}

// A matcher may fit several items, so an item that is taken moves on if another will have its place.
function pairOff(expected: unknown[], actual: unknown[], same: Same): boolean {
  const takenBy = new Map<number, unknown>();
  const place = (item: unknown, tried: Set<number>): boolean => {
    const free = actual.findIndex((other, index) => !takenBy.has(index) && same(item, other));
    if (free >= 0) return !!takenBy.set(free, item);
    return [...takenBy.keys()].some(
      (index) =>
        !tried.has(index) &&
        same(item, actual[index]) &&
        place(takenBy.get(index), tried.add(index)) &&
        takenBy.set(index, item),
    );
  };
  return expected.every((item) => place(item, new Set()));
}

function sameContents(expected: object, actual: object, same: Same): boolean {
  const [wanted, found] = [contentsOf(expected), contentsOf(actual)];
  // Where all of the state is `#private`, nothing shows that two instances are alike.
  if (!wanted || !found)
    return wanted === found && !(hasPrivateState(expected) && !Object.keys(expected).length);
  if (wanted.length !== found.length) return false;
  if (['Map', 'Set'].includes(tagOf(expected))) return pairOff(wanted, found, same);
  return wanted.every((item, index) => same(item, found[index]));
}

function sameKeys(expected: object, actual: object, same: Same): boolean {
  if (Array.isArray(expected) || ArrayBuffer.isView(expected)) return true;
  // A mock would answer a key that it lacks with a spy.
  const [wanted, found] = [expected, actual].map(
    (each) => (recorderOf(each) ? { ...each } : each) as Indexed,
  );
  return Reflect.ownKeys({ ...wanted, ...found }).every((key) => same(wanted[key], found[key]));
}

// A mock that was made of a nested value still equals a plain object like that value.
function goByIdentity(expected: object, actual: object): boolean {
  const [one, other] = [recorderOf(expected), recorderOf(actual)];
  return one && other ? true : (one ?? other)?.isDistinct === true;
}

/** Structural equality, as `toEqual` has it, except that a mock equals only itself. */
export function equals(expected: unknown, actual: unknown, above: readonly [object, object][] = []): boolean {
  if (Object.is(expected, actual)) return true;
  if (isMatcher(expected)) return fitsMatcher(expected, actual);
  if (isBunMatcher(expected)) return fitsBunMatcher(expected, actual);
  if (!isObject(expected) || !isObject(actual) || goByIdentity(expected, actual)) return false;
  if (tagOf(expected) !== tagOf(actual) || isOpaque(expected)) return false;
  // A cycle: any difference will be found where this pair was first met.
  if (above.some(([one, other]) => one === expected && other === actual)) return true;

  const path = [...above, [expected, actual] as [object, object]];
  const same: Same = (one, other) => equals(one, other, path);
  return sameContents(expected, actual, same) && sameKeys(expected, actual, same);
}
