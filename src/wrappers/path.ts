import type { Call } from '../index.js';

/** A call, which has no `path` if it was built by hand or comes from an earlier release. */
type Named = Pick<Call, 'name'> & { readonly path?: readonly string[] };

/** The path of a call under `deep` or `chain`. Elsewhere it would only repeat the name. */
export function deepPathOf(call: Named): readonly string[] | undefined {
  return call.path && call.path.length > 1 ? call.path : undefined;
}

/** Gives a record of a call its `path`. Outside `deep` that is not enumerable, so comparisons need not mention it. */
export function withPath<Entry extends { readonly name: string }>(
  entry: Entry,
  deepPath: readonly string[] | undefined,
): Entry & { readonly path: readonly string[] } {
  const pathed = entry as Entry & { path: readonly string[] };
  if (!deepPath)
    return Object.defineProperty(pathed, 'path', { value: [entry.name], writable: true, configurable: true });
  pathed.path = deepPath;
  return pathed;
}
