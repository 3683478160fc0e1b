// What `deep` goes into, and what it gives as it is.
import { isMethod, isObject, lineage, ownProperty, sourceOf } from '../support/reflect.js';

/** Whether a value is a built-in class. Node writes some in JavaScript, such as `URL`, so being a global counts too. */
export function isBuiltIn(type: unknown): boolean {
  if (typeof type !== 'function' || !Object.hasOwn(type, 'prototype')) return false;
  const name: unknown = ownProperty(type, 'name')?.value;
  const isNative = /^\s*function \w+\(\) \{\s*\[native code/.test(sourceOf(type));
  return isNative || (typeof name === 'string' && Reflect.get(globalThis, name) === type);
}

function isOfBuiltInType(object: object): boolean {
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return true;
  const prototypes = lineage(object).slice(1, -1);
  // A built-in iterator has no constructor to go by.
  const isIterator = prototypes.some((each) =>
    /^\s*function next\(\) \{\s*\[native/.test(sourceOf(ownProperty(each, 'next')?.value)),
  );
  const type: unknown = prototypes
    .map((each): unknown => ownProperty(each, 'constructor')?.value)
    .find(Boolean);
  return isIterator || isBuiltIn(type);
}

/** Whether the rules of `deep` go on into the value of a name. A user's subclass of a built-in is entered. */
export function isEnterable(holder: object, name: string, value: unknown): value is object {
  if (!isObject(value) || name === 'constructor' || name === '__proto__') return false;
  if (typeof value === 'function')
    return isMethod(value) && !isBuiltIn(value) && !isOfEveryObject(name, value);
  // `instanceof` and `extends` need the real one.
  return !(name === 'prototype' && typeof holder === 'function') && !isOfBuiltInType(value);
}

/** Whether a member is one that the language gives every object or function, such as `call`, in any realm. */
export function isOfEveryObject(name: string, value: unknown): boolean {
  return (
    name in Function.prototype &&
    sourceOf(value).trimStart().startsWith(`function ${name}() {`) &&
    sourceOf(value).includes('[native code]')
  );
}
