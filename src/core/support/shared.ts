/**
 * State that every copy of the library in a program holds in common: ESM and CommonJS, and other releases.
 * A key stands for one shape for good, so a new shape takes a new key, as `origins.2` did.
 */
export function shared<State>(key: string, initial: State): State {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`ghost-methods.${key}`)] ??= initial) as State;
}

/** What the nearest layer gives for a key of ours, which also reaches it through heirs and forwarding proxies. */
export function askLayer<Given>(value: unknown, key: symbol): Given | undefined {
  // Someone else's proxy may answer every key, or throw.
  try {
    const layer = (value as Record<symbol, { onTarget?: unknown } | undefined> | undefined)?.[key];
    return typeof layer?.onTarget === 'boolean' ? (layer as Given) : undefined;
  } catch {
    return undefined;
  }
}
