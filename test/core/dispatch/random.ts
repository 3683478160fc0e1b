// Random rules and members, and how to hold a real object to the model.
import fc from 'fast-check';
import {
  around,
  attribute,
  explain,
  hide,
  NoMethodError,
  respondsTo,
  rule,
  send,
  suffix,
} from 'ghost-methods';
import { expect } from 'vitest';
import type { Model, RuleSpec } from './model.js';

export const NAMES = ['a', 'b', 'ab', 'a_x', 'b_x', 'a_x_x'];
export const name = fc.constantFrom(...NAMES);
export const value = fc.oneof(
  fc.constantFrom(1, undefined),
  fc.nat(9).map((n) => () => `real${n}`),
);
export const members = fc.array(fc.tuple(name, value), { maxLength: 2 });
const spec = fc.record({
  kind: fc.constantFrom('rule', 'rule', 'attribute', 'around', 'around', 'suffix', 'hide'),
  pattern: fc.oneof(fc.constantFrom(/^a/, /b/, /^.$/, /x$/), fc.array(name, { minLength: 1, maxLength: 2 })),
  flag: fc.constantFrom(undefined, undefined, 0, 1),
  callsNext: fc.boolean(),
});
export const layer = fc.array(spec, { minLength: 1, maxLength: 3 });

export function attempt(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoMethodError) return 'nothing';
    throw error;
  }
}

export function ruleFor({ kind, pattern, flag, callsNext, id }: RuleSpec, model: Model, sets: string[]): any {
  const options = flag === undefined ? {} : { when: () => model.flags[flag] };
  const handler = ({ next }: any) => `${id}(${callsNext ? attempt(next) : ''})`;
  if (kind === 'hide') return hide(pattern);
  if (kind === 'suffix') return suffix('_x', handler);
  if (kind === 'attribute')
    return attribute(pattern, { get: handler, set: () => void sets.push(id) }, options);
  return (kind === 'rule' ? rule : (around as any))(pattern, handler, options);
}

export function compare(object: any, model: Model, key: string) {
  const found = model.find(key);
  const isMethod = !!found && 'method' in found;
  const result = isMethod ? found.method() : 'nothing';
  const seen = () => ({
    key,
    in: key in object,
    explained: explain(object, key).length > 0,
    responds: respondsTo(object, key),
    sent: attempt(() => send(object, key)),
    read: typeof object[key] === 'function' ? object[key]() : object[key],
  });
  const expected = {
    key,
    in: !!found,
    explained: !!found,
    responds: isMethod,
    sent: result,
    read: isMethod ? result : found?.value,
  };
  // Twice, since the first look fills the caches.
  expect([seen(), seen()]).toEqual([expected, expected]);
}
