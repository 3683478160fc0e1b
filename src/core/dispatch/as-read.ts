import { attempt, isMethod } from '../support/reflect.js';
import { answerOf, isReal, NONE } from './answer.js';
import type { LookUp } from './look-up.js';
import type { Answer, Site } from './model.js';

/**
 * A member, or the lack of one, as a read shows it. Someone else's Proxy may give a method that neither its
 * descriptors nor `in` admit to, or its own wrapper in place of the one that they do.
 */
export function asRead(
  site: Pick<Site, 'read' | 'self' | 'target'>,
  name: string,
  found: Answer,
  lookUp: LookUp,
): Answer {
  if (found.get || !(found === NONE || isReal(found))) return found;
  if (lookUp.lastRead?.site !== site || lookUp.lastRead.name !== name) {
    lookUp.lastRead = attempt(() => ({ site, name, value: site.read(name, lookUp.receiver ?? site.self) }));
  }
  const value = lookUp.lastRead?.value;
  if (!lookUp.lastRead || value === found.value || !(isMethod(value) || isMethod(found.value))) return found;
  return { ...(found === NONE ? answerOf('member', {}, site.target) : found), value };
}
