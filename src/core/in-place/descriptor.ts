import { showToOldHosts } from '../compat/hosts.js';
import type { Answer } from '../dispatch/model.js';
import { origins } from '../dispatch/provenance.js';

/** The property for an answer, like a class's own: not enumerable. What a rule built is marked as such. */
export function descriptorFor(answer: Answer): PropertyDescriptor {
  const { value, get, set } = answer;
  if (answer.link) {
    origins.set((get ?? value) as object, answer);
    showToOldHosts(answer);
  }
  return get || set ? { get, set, configurable: true } : { value, writable: true, configurable: true };
}
