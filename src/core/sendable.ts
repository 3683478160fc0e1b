import type { Member } from './internals.js';
import { isMethod } from './members.js';

// `Object.prototype` or `Function.prototype`, told by its constructor so that any realm's will do.
function isRoot(holder: object): boolean {
  const type: unknown = Reflect.getOwnPropertyDescriptor(holder, 'constructor')?.value;
  return (
    typeof type === 'function' && type.prototype === holder && ['Object', 'Function'].includes(type.name)
  );
}

/** Whether a member is a method that a name from outside the program may reach. */
export function isSendable(name: string, member: Member | undefined | null): boolean {
  if (name === 'constructor' || name === '__proto__' || !isMethod(member?.value)) return false;
  return !(member.holder && name in Function.prototype && isRoot(member.holder));
}
