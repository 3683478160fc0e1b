/**
 * State that every copy of the library in a program holds in common: ESM and CommonJS, and other releases.
 * A key stands for one shape for good, so a new shape takes a new key, as `origins.2` did.
 */
export function shared<State>(key: string, initial: State): State {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`ghost-methods.${key}`)] ??= initial) as State;
}
