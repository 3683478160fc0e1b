import { isMethod, ownProperty } from '../support/reflect.js';
import type { Answer } from './model.js';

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
