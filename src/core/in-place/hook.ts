// The two objects that go between a patched object and its prototype when its names cannot be listed:
// object → shelf (ghosts that became ordinary methods) → hook (a Proxy) → the original prototype.
import { guards } from '../guards.js';
import type { Member, Method, Site } from '../internals.js';
import { MAX_PROMOTED_GHOSTS } from '../limits.js';
import { originOf, origins } from '../members.js';
import { exists, resolve } from '../resolver.js';

/** The property for a member, like a class's own: not enumerable. What a rule made is marked as such. */
export function descriptorFor(member: Member): PropertyDescriptor {
  const { value, get, set, route } = member;
  if (route) origins.set((get ?? value) as Method, member);
  return get || set ? { get, set, configurable: true } : { value, writable: true, configurable: true };
}

// `super(...)` calls the prototype of a class, so a shelf under a class has to pass construction on.
function shelfOver(parent: object | null): object {
  if (typeof parent !== 'function') return {};
  const shelf = Function.prototype.bind.call(parent, undefined) as object;
  for (const key of Reflect.ownKeys(shelf)) Reflect.deleteProperty(shelf, key);
  return shelf;
}

/** Makes the shelf and the hook for a site, and returns the shelf. */
export function hookFor(site: Site, parent: object | null): object {
  const shelf = shelfOver(parent);
  let promoted = 0;

  // A name that the object has itself gets here only by `super.name`, which asks for what is beneath.
  const isRuled = (key: string | symbol): key is string =>
    typeof key === 'string' && site.chain.steps(key).length > 0 && !Object.hasOwn(site.target, key);

  // Nothing where the answer is simply the inherited one.
  const answerFor = (key: string | symbol): Member | undefined | null => {
    const answer = isRuled(key) ? resolve(site, key) : undefined;
    return answer && answer.route?.site !== site && answer.holder !== site.target ? undefined : answer;
  };

  const traps: ProxyHandler<object> = {
    get(beneath, key, receiver) {
      const runs = guards.runs;
      const answer = answerFor(key);
      if (answer === null) return undefined;
      const value: unknown = answer ? answer.value : Reflect.get(beneath, key, receiver);
      // A ghost of an older mixin moves up too, or this Proxy would stay in its way.
      const ghost = answer ?? originOf({ value }, key as string);
      if (ghost && (answer || !ghost.holder)) {
        const keep = guards.runs === runs && promoted < MAX_PROMOTED_GHOSTS;
        if (keep && Reflect.defineProperty(shelf, key, descriptorFor(ghost))) promoted++;
      }
      return answer?.get ? answer.get.call(receiver) : value;
    },
    has: (beneath, key) => (isRuled(key) ? exists(site, key) : key in beneath),
    // Lets newer rules, and `spyOn`, see what a ghost is without running it.
    getOwnPropertyDescriptor(_, key) {
      const answer = answerFor(key);
      return answer ? descriptorFor(answer) : undefined;
    },
  };

  // This trap would slow every first assignment on an instance, so only rules that need it get it.
  if (site.chain.rules().some(({ kind }) => kind === 'attribute' || kind === 'hide')) {
    traps.set = (beneath, key, value, receiver) => {
      const answer = answerFor(key);
      answer?.set?.call(receiver, value);
      return !!answer?.set || Reflect.set(answer === undefined ? beneath : {}, key, value, receiver);
    };
  }
  return Object.setPrototypeOf(shelf, new Proxy(Object.create(parent) as object, traps)) as object;
}
