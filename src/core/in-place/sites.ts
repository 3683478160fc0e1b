// Which objects have rules in place, and which of them inherit from which.
import type { Site } from '../internals.js';
import { layerOf, lineage } from '../members.js';
import { shared } from '../support/shared.js';

/** An object with rules in place, as others see it. */
export interface Host {
  readonly site: (Site & { readonly hooked: boolean }) | undefined;
  /** Works out its members again, after a change beneath it. */
  refresh(): void;
}

function createRegistry(): {
  hosts: WeakMap<object, Host>;
  heirs: WeakMap<object, Set<WeakRef<Host>>>;
  cleaner: FinalizationRegistry<() => void>;
} {
  return shared('hosts', {
    hosts: new WeakMap(),
    heirs: new WeakMap(),
    cleaner: new FinalizationRegistry<() => void>((forget) => forget()),
  });
}

const registry = /* @__PURE__ */ createRegistry();

/** The host of an object, made on first use. */
export function hostOf<Made extends Host>(object: object, create: () => Made): Made {
  const { hosts, heirs, cleaner } = registry;
  let host = hosts.get(object);
  if (!host) {
    hosts.set(object, (host = create()));
    const reference = new WeakRef(host);
    for (const ancestor of lineage(object).slice(1)) {
      const known = heirs.get(ancestor) ?? new Set();
      heirs.set(ancestor, known.add(reference));
      // Bound, because a closure made here would keep the host alive.
      cleaner.register(host, known.delete.bind(known, reference));
    }
  }
  return host as Made;
}

/** Refreshes every host that inherits from an object, nearest first. */
export function refreshHeirs(object: object): void {
  const hosts = [...(registry.heirs.get(object) ?? [])].flatMap((reference) => reference.deref() ?? []);
  const depth = ({ site }: Host): number => lineage(site?.target ?? null).length;
  for (const host of hosts.sort((a, b) => depth(a) - depth(b))) host.refresh();
}

/** Every place on or beneath an object where rules are attached, nearest first. */
export function sitesOf(object: object | null): (Site & { readonly hooked?: boolean })[] {
  const { hosts } = registry;
  return lineage(object).flatMap((holder) => {
    const layer = layerOf(holder);
    return [layer ?? [], hosts.get(layer?.target ?? holder)?.site ?? []].flat();
  });
}
