import { isMethod, ownProperty } from '../support/reflect.js';
import type { Answer, Link, Property } from './model.js';

/** Makes an answer. All have the same fields, which keeps the code that reads them quick. */
export function answerOf<Tag extends Answer['tag']>(
  tag: Tag,
  { value, get, set }: Property,
  holder?: object,
  link?: Link,
): Answer & { tag: Tag } {
  return { tag, value, get, set, holder, link } as Answer & { tag: Tag };
}

/** Nothing has the name. */
export const NONE: Answer = /* @__PURE__ */ answerOf('none', {});

/** A `hide` rule covers the name. */
export const HIDDEN: Answer = /* @__PURE__ */ answerOf('hidden', {});

/** Whether the name is `in` the object. */
export function isFound({ tag }: Answer): boolean {
  return tag !== 'none' && tag !== 'hidden';
}

/** Whether the answer is a member, wrapped or not. */
export function isReal({ tag }: Answer): boolean {
  return tag === 'member' || tag === 'wrapper';
}

/** What reading the name gives. */
export function read({ value, get }: Property, receiver: unknown): unknown {
  return get ? get.call(receiver) : value;
}

// `Object.prototype` or `Function.prototype`, told by its constructor so that any realm's will do.
function isRoot(holder: object): boolean {
  const type: unknown = ownProperty(holder, 'constructor')?.value;
  return (
    typeof type === 'function' && type.prototype === holder && ['Object', 'Function'].includes(type.name)
  );
}

/** Whether an answer is a method that a name from outside the program may reach. */
export function isSendable(name: string, { value, holder }: Answer): boolean {
  if (name === 'constructor' || name === '__proto__' || !isMethod(value)) return false;
  return !(holder && name in Function.prototype && isRoot(holder));
}
