/** State that the ESM and CommonJS builds hold in common when a program loads both. */
export function shared<State>(name: string, initial: State): State {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`ghost-methods.${name}`)] ??= initial) as State;
}
