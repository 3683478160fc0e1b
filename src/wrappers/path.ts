import { isUnderDeep } from '../core/extension.js';

/** The path of a call under `deep` or `chain`. It is a copy, since the call's own keeps the object alive. */
export function deepPathOf(path: readonly string[] | undefined): readonly string[] | undefined {
  return path && isUnderDeep({ path }) ? [...path] : undefined;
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
