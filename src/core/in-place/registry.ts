// Which objects are hosts, and which of them inherit from which. All releases share it, so that an object has
// one host whoever patches it.
import { oldLayerOf } from '../compat/answers.js';
import type { RawRule, Site } from '../dispatch/model.js';
import { layerOf } from '../dispatch/provenance.js';
import { lineage } from '../support/reflect.js';
import { shared } from '../support/shared.js';

/** A host of this release. */
export interface RegisteredHost {
  readonly site: (Site & { readonly hooked: boolean }) | undefined;
  refresh(): void;
  attach(caller: string, rules: readonly RawRule[], place?: 'first' | 'last'): () => void;
}

/** A host of any release. */
export interface Entry {
  readonly site: { readonly target: object; readonly hooked: boolean } | undefined;
  refresh(): void;
  /** The host itself, where its rules and sites have the shapes in ../dispatch/model.ts. */
  readonly host3?: RegisteredHost;
}

interface Registry {
  readonly hosts: WeakMap<object, Entry>;
  readonly heirs: WeakMap<object, Set<Pick<WeakRef<Entry>, 'deref'>>>;
  /** Missing where the runtime has no weak references, as in older Cloudflare Workers. */
  readonly cleaner: FinalizationRegistry<() => void> | undefined;
}

function createRegistry(): Registry {
  const isWeak = typeof FinalizationRegistry === 'function' && typeof WeakRef === 'function';
  const cleaner = isWeak ? new FinalizationRegistry<() => void>((forget) => forget()) : undefined;
  return shared('hosts', { hosts: new WeakMap(), heirs: new WeakMap(), cleaner });
}

const registry = /* @__PURE__ */ createRegistry();

/** The entry of an object, made on first use. */
export function entryOf(object: object, create: () => Entry): Entry {
  const { hosts, heirs, cleaner } = registry;
  let entry = hosts.get(object);
  if (!entry) {
    hosts.set(object, (entry = create()));
    const reference = cleaner ? new WeakRef(entry) : strongReference(entry);
    for (const ancestor of lineage(object).slice(1)) {
      const known = heirs.get(ancestor) ?? new Set();
      heirs.set(ancestor, known.add(reference));
      // Bound, because a closure made here would keep the entry alive.
      cleaner?.register(entry, known.delete.bind(known, reference));
    }
  }
  return entry;
}

function strongReference(entry: Entry): Pick<WeakRef<Entry>, 'deref'> {
  return { deref: () => entry };
}

/** Refreshes every host that inherits from an object, nearest first. */
export function refreshHeirs(object: object): void {
  const entries = [...(registry.heirs.get(object) ?? [])].flatMap((reference) => reference.deref() ?? []);
  const depth = ({ site }: Entry): number => lineage(site?.target ?? null).length;
  for (const entry of entries.sort((a, b) => depth(a) - depth(b))) entry.refresh();
}

/** Whether a layer or a hook is on or beneath an object, so that its keys do not show all of its ghosts. */
export function hasUnlistedGhosts(object: object | null): boolean {
  return lineage(object).some(
    (holder) => layerOf(holder) ?? oldLayerOf(holder) ?? registry.hosts.get(holder)?.site?.hooked,
  );
}

/** Every site on or beneath an object, nearest first. */
export function sitesOf(object: object): Site[] {
  return lineage(object).flatMap((holder) => {
    const sites: Site[] = [];
    // `deep` and the layers over and under it are proxies of their own.
    for (let layer = layerOf(holder); layer; layer = layerOf(layer.target)) sites.push(layer);
    const inPlace = registry.hosts.get(sites.at(-1)?.target ?? holder)?.host3?.site;
    return inPlace ? [...sites, inPlace] : sites;
  });
}
