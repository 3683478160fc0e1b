import type { Chain, Property, RawRule, Route } from '../dispatch/model.js';
import { originOf } from '../dispatch/provenance.js';
import { chainOf } from '../dispatch/rule-list.js';
import { Arrangement } from './arrangement.js';
import { descriptorFor } from './descriptor.js';
import { hookFor } from './hook.js';
import { type Changes, changesFor, checkChanges } from './plan.js';
import { refreshHeirs } from './registry.js';

/** The rules of one call to `mixin`, `patch` or `refine`. */
interface Attachment {
  readonly caller: string;
  readonly rules: readonly RawRule[];
}

// A wrapper replaces only this much of a property.
function contentOf({ value, get }: Property): PropertyDescriptor {
  return get ? { get } : { value };
}

/** Keeps an object's properties and prototype in step with the rules that are attached to it. */
export class Host {
  site: Arrangement | undefined;
  readonly #object: object;
  #attachments: readonly Attachment[] = [];
  #shelf: object | undefined;
  readonly #placed = new Set<string>();
  readonly #removed = new Map<string, PropertyDescriptor>();
  #keyOrder: string[] = [];

  constructor(object: object) {
    this.#object = object;
  }

  /** Puts rules before or after the others, and returns the function that takes them off. */
  attach(caller: string, rules: readonly RawRule[], place: 'first' | 'last' = 'first'): () => void {
    const attachment = { caller, rules };
    const others = this.#attachments;
    this.#arrange(place === 'first' ? [...others, attachment] : [attachment, ...others], caller);
    refreshHeirs(this.#object);
    return () => {
      this.#arrange(this.#attachments.filter((other) => other !== attachment));
      refreshHeirs(this.#object);
    };
  }

  /** Works out its properties again, after a change beneath it. */
  refresh(): void {
    if (this.site) this.#arrange(this.#attachments);
  }

  /** An own property as it would be with no rules. One that someone has assigned since is theirs, and stays. */
  readonly #original = (name: string): PropertyDescriptor | undefined => {
    const own = Reflect.getOwnPropertyDescriptor(this.#object, name);
    const route = own && this.#routeOf(own, name);
    if (own && !route) return own;
    const wrapsOwn = route?.beneath.holder === this.#object;
    return this.#removed.get(name) ?? (wrapsOwn ? { ...own, ...contentOf(route.beneath) } : undefined);
  };

  #routeOf(own: Property, name: string): Route | undefined {
    const route = originOf(own, name)?.link.route;
    return route?.site.target === this.#object ? route : undefined;
  }

  // Only new rules can be refused, in the name of their `caller`, and that comes before any change.
  #arrange(attachments: readonly Attachment[], caller?: string): void {
    const object = this.#object;
    const current = Reflect.getPrototypeOf(object);
    const parent = current === this.#shelf ? this.site!.parent : current;
    const chain = attachments.reduce<Chain>(
      (older, each) => chainOf(each.rules, older, each.caller),
      chainOf([]),
    );
    const site = new Arrangement(object, chain, parent, this.#original);
    const ownNames = [...Object.getOwnPropertyNames(object), ...this.#removed.keys()].filter(this.#original);
    const changes = changesFor(site, ownNames);
    if (caller) checkChanges(caller, site, changes);

    this.#setPrototype(site, caller);
    this.#attachments = attachments;
    this.site = site;
    this.#undo();
    this.#apply(changes);
  }

  #setPrototype(site: Arrangement, caller: string | undefined): void {
    const shelf = site.hooked ? hookFor(site) : undefined;
    if (Reflect.setPrototypeOf(this.#object, shelf ?? site.parent)) {
      this.#shelf = shelf;
    } else if (caller) {
      throw new TypeError(`${caller}: this object's prototype is fixed, so it takes only exact names`);
    } else if (this.#shelf) {
      // Frozen since it was patched: the old shelf stays, so it is emptied and led past its hook.
      for (const key of Reflect.ownKeys(this.#shelf)) Reflect.deleteProperty(this.#shelf, key);
      Reflect.setPrototypeOf(this.#shelf, shelf ?? site.parent);
    }
  }

  #apply(changes: Changes): void {
    const object = this.#object;
    this.#keyOrder = Object.getOwnPropertyNames(object);
    for (const [name, answer] of changes) {
      const own = Reflect.getOwnPropertyDescriptor(object, name);
      const wrapsOwn = answer.holder === object;
      if (own && !wrapsOwn && Reflect.deleteProperty(object, name)) this.#removed.set(name, own);
      if (answer.tag === 'hidden') continue;
      const descriptor = descriptorFor(answer);
      Reflect.defineProperty(object, name, wrapsOwn ? contentOf(answer) : descriptor);
      this.#placed.add(name);
    }
  }

  #undo(): void {
    const object = this.#object;
    for (const name of new Set([...this.#placed, ...this.#removed.keys()])) {
      const original = this.#original(name);
      if (original) Reflect.defineProperty(object, name, original);
      else Reflect.deleteProperty(object, name);
    }
    // A key that comes back goes last, so those that followed it are put back after it.
    const first = this.#keyOrder.findIndex((name) => this.#removed.has(name));
    for (const name of first >= 0 && Reflect.isExtensible(object) ? this.#keyOrder.slice(first) : []) {
      const own = Reflect.getOwnPropertyDescriptor(object, name);
      if (own && Reflect.deleteProperty(object, name)) Reflect.defineProperty(object, name, own);
    }
    this.#removed.clear();
  }
}
