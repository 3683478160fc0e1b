// The two objects that go between a host and its prototype when its names cannot be listed:
// host → shelf (ghosts that became ordinary methods) → hook (a Proxy) → the original prototype.
import { warnOldHooks } from '../compat/hosts.js';
import { HIDDEN, read } from '../dispatch/answer.js';
import { LookUp } from '../dispatch/look-up.js';
import type { Answer } from '../dispatch/model.js';
import { hooks, originOf } from '../dispatch/provenance.js';
import { exists } from '../dispatch/resolve.js';
import type { Arrangement } from './arrangement.js';
import { descriptorFor } from './descriptor.js';

const MAX_SHELVED = 256;

// `super(...)` calls the prototype of a class, so a shelf under a class has to pass construction on.
function shelfOver(parent: object | null): object {
  if (typeof parent !== 'function') return {};
  const shelf = Function.prototype.bind.call(parent, undefined) as object;
  for (const key of Reflect.ownKeys(shelf)) Reflect.deleteProperty(shelf, key);
  return shelf;
}

/** Makes the shelf and the hook for a site, and returns the shelf. */
export function hookFor(site: Arrangement): object {
  const { list } = site.chain;
  const shelf = shelfOver(site.parent);
  let shelved = 0;

  // A name that the host has itself gets here only by `super.name`, which asks for what is beneath.
  const isRuled = (key: string | symbol): key is string =>
    typeof key === 'string' && list.steps(key).length > 0 && !Object.hasOwn(site.target, key);

  /** The answer for a key, where it is not simply the inherited one. */
  function ownAnswer(key: string | symbol, lookUp: LookUp): Answer | undefined {
    if (!isRuled(key)) return undefined;
    const answer = site.answer(key, lookUp);
    if (lookUp.isGuarded) warnOldHooks();
    // A member that a guard hides from some callers is off the host, and is answered from here for the rest.
    const isOwn = answer === HIDDEN || answer.link?.route.site === site || answer.holder === site.target;
    return isOwn ? answer : undefined;
  }

  function shelve(key: string | symbol, answer: Answer, lookUp: LookUp): void {
    if (lookUp.isGuarded || shelved >= MAX_SHELVED) return;
    if (Reflect.defineProperty(shelf, key, descriptorFor(answer))) shelved++;
  }

  const traps: ProxyHandler<object> = {
    get(beneath, key, receiver) {
      const lookUp = new LookUp(receiver);
      const answer = ownAnswer(key, lookUp);
      if (answer) {
        if (answer !== HIDDEN) shelve(key, answer, lookUp);
        return read(answer, receiver);
      }
      const value: unknown = Reflect.get(beneath, key, receiver);
      // A ghost of an older mixin moves up too, or this Proxy would stay in its way.
      const origin = originOf({ value }, key as string);
      if (origin?.tag === 'ghost' && !origin.link.step.rule.when) {
        if (site.inherited(key as string, lookUp) === origin) shelve(key, origin, lookUp);
      }
      return value;
    },
    has: (beneath, key) => (isRuled(key) ? exists(site, key, new LookUp()) : key in beneath),
    // Lets `spyOn` see what a ghost is without running it.
    getOwnPropertyDescriptor(_, key) {
      const answer = ownAnswer(key, new LookUp());
      return answer && answer !== HIDDEN ? descriptorFor(answer) : undefined;
    },
  };

  // This trap would slow every first assignment on an instance, so only rules that need it get it.
  if (list.rules().some(({ kind }) => !kind.givesMethod && kind.name !== 'forward')) {
    traps.set = (beneath, key, value, receiver) => {
      const answer = ownAnswer(key, new LookUp());
      if (!answer?.set) return Reflect.set(answer ? {} : beneath, key, value, receiver);
      answer.set.call(receiver, value);
      return true;
    };
  }

  const hook = new Proxy(Object.create(site.parent) as object, traps);
  hooks.set(hook, (name, lookUp) =>
    isRuled(name) ? site.answer(name, lookUp) : site.inherited(name, lookUp),
  );
  return Object.setPrototypeOf(shelf, hook) as object;
}
