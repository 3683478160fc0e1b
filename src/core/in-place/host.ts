import { type Chain, NO_RULES } from '../chain.js';
import type { Label, Member, Property, RawRule, Site } from '../internals.js';
import { memberOf, originOf } from '../members.js';
import type { Route } from '../resolver.js';
import { descriptorFor, hookFor } from './hook.js';
import { changesFor, checkChanges, needsHook } from './plan.js';
import { type Host, refreshHeirs } from './sites.js';

/** The rules of one call to `mixin`, `patch` or `refine`. */
export interface Attachment {
  readonly caller: string;
  readonly rules: readonly RawRule[];
}

/** One arrangement of rules on an object. Any change makes a new one, which drops all that was cached. */
class InPlaceSite implements Site {
  readonly routes = new Map<string, Route>();
  readonly self: object;
  readonly hooked: boolean;
  readonly chain: Chain = NO_RULES;
  readonly label: Label | undefined;

  constructor(
    readonly target: object,
    readonly parent: object | null,
    readonly own: (name: string) => Property | undefined,
    attachments: readonly Attachment[],
  ) {
    this.self = target;
    for (const { caller, rules } of attachments) {
      const beneath = this.chain;
      this.chain = beneath.with(rules);
      this.label = { caller, beneath, chain: this.chain, older: this.label };
    }
    this.hooked = needsHook(this.chain.rules(), this, parent);
  }

  member(name: string): Member | undefined {
    const own = this.own(name);
    if (own) return { value: own.value, get: own.get, set: own.set, holder: this.target };
    return this.parent ? memberOf(this.parent, name) : undefined;
  }

  // An inherited method is read at each call, as `super` would read it.
  bottom({ member, name }: Route, self: unknown): unknown {
    return member?.holder === this.target
      ? member.value
      : this.parent && Reflect.get(this.parent, name, self);
  }
}

/** Keeps an object's properties and prototype in step with the rules that are attached to it. */
export class InPlaceHost implements Host {
  site: InPlaceSite | undefined;
  readonly #object: object;
  #attachments: readonly Attachment[] = [];
  #shelf: object | undefined;
  readonly #placed = new Set<string>();
  readonly #removed = new Map<string, PropertyDescriptor>();
  #keyOrder: string[] = [];

  constructor(object: object) {
    this.#object = object;
  }

  add(attachment: Attachment): void {
    this.#arrange([...this.#attachments, attachment], attachment.caller);
    refreshHeirs(this.#object);
  }

  remove(attachment: Attachment): void {
    this.#arrange(this.#attachments.filter((other) => other !== attachment));
    refreshHeirs(this.#object);
  }

  refresh(): void {
    if (this.site) this.#arrange(this.#attachments);
  }

  /** An own property as it would be with no rules. */
  readonly #original = (name: string): PropertyDescriptor | undefined => {
    const own = Reflect.getOwnPropertyDescriptor(this.#object, name);
    if (!own || this.#removed.has(name))
      return own && !this.#routeOf(own, name) ? own : this.#removed.get(name);
    const route = this.#routeOf(own, name);
    if (!route) return own;
    return route.member?.holder === this.#object ? { ...own, value: route.member.value } : undefined;
  };

  #routeOf(own: Property, name: string): Route | undefined {
    const route = originOf(own, name)?.route;
    return route?.site.target === this.#object ? route : undefined;
  }

  // Only new rules can be refused, in the name of their `caller`, and that comes before any change.
  #arrange(attachments: readonly Attachment[], caller?: string): void {
    const object = this.#object;
    const current = Reflect.getPrototypeOf(object);
    const parent = current === this.#shelf ? this.site!.parent : current;
    const site = new InPlaceSite(object, parent, this.#original, attachments);
    const ownNames = [...Object.getOwnPropertyNames(object), ...this.#removed.keys()].filter(this.#original);
    const changes = changesFor(site, site.hooked, ownNames);
    if (caller) checkChanges(caller, site, changes);

    const shelf = site.hooked ? hookFor(site, parent) : undefined;
    if (!Reflect.setPrototypeOf(object, shelf ?? parent)) {
      if (caller)
        throw new TypeError(`${caller}: this object's prototype is fixed, so it takes only exact names`);
      // Frozen since it was patched: the old shelf stays, so it is emptied and led past its hook.
      if (this.#shelf) {
        for (const key of Reflect.ownKeys(this.#shelf)) Reflect.deleteProperty(this.#shelf, key);
        Reflect.setPrototypeOf(this.#shelf, shelf ?? parent);
      }
    } else this.#shelf = shelf;
    this.#attachments = attachments;
    this.site = site;
    this.#undo();
    this.#apply(changes);
  }

  #apply(changes: Map<string, Member | null>): void {
    const object = this.#object;
    this.#keyOrder = Object.getOwnPropertyNames(object);
    for (const [name, change] of changes) {
      const own = Reflect.getOwnPropertyDescriptor(object, name);
      const wrapsOwn = change?.holder === object;
      if (own && !wrapsOwn && Reflect.deleteProperty(object, name)) this.#removed.set(name, own);
      if (!change) continue;
      const descriptor = descriptorFor(change);
      Reflect.defineProperty(object, name, wrapsOwn ? { value: change.value } : descriptor);
      this.#placed.add(name);
    }
  }

  // A property that someone has assigned since is theirs, and stays.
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
