// Whether the base of a suffix or a prefix is there.
import { attempt, isMethod, ownProperty } from '../support/reflect.js';
import { isSendable, read } from './answer.js';
import { asRead } from './as-read.js';
import type { LookUp } from './look-up.js';
import type { Answer, Reading, Site } from './model.js';

/**
 * The object that a look-up is for. A prototype is not told who asks `in`. A blank instance takes the asker's
 * place then, so that a getter which caches its value leaves nothing where all instances would find it.
 */
export function askerOf({ self, target }: Site, { receiver }: LookUp): unknown {
  const type: unknown = self === target && ownProperty(target, 'constructor')?.value;
  const isPrototype = typeof type === 'function' && type.prototype === target;
  return receiver ?? (isPrototype ? Object.create(target) : self);
}

/** What a base means at a site. Its getter runs, if it has one, and one that throws gives nothing. */
export function baseAt(site: Site, name: string, lookUp: LookUp): Answer {
  const found = site.answer(name, lookUp);
  if (!found.get) {
    // A read of a host comes back through its hook as a new look-up, which would escape the bound on affixes.
    return site.self === site.target || isMethod(found.value) ? found : asRead(site, name, found, lookUp);
  }
  lookUp.isGuarded = true;
  const asker = askerOf(site, lookUp);
  return { ...found, value: attempt(() => (found.link ? read(found, asker) : site.read(name, asker))) };
}

/** The `applies` of an affix. */
export function hasBase(site: Site, { name }: Reading, lookUp: LookUp): boolean {
  if (!lookUp.tryAffix() || !isSendable(name, baseAt(site, name, lookUp))) return false;
  lookUp.base = name;
  return true;
}
