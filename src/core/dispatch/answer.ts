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
