import { shared } from '../core/support/shared.js';

/** A value that follows the code started under it: the part of `AsyncLocalStorage` that is used here. */
export interface Context<Value> {
  getStore(): Value | undefined;
  run<Args extends unknown[], Result>(value: Value, work: (...args: Args) => Result, ...args: Args): Result;
}

interface Runtime {
  process?: {
    getBuiltinModule?: (id: string) => { AsyncLocalStorage?: new <Value>() => Context<Value> } | undefined;
  };
}

// Earlier releases share this too, so its `run` cannot come to take arguments.
interface Synchronous<Value> extends Pick<Context<Value>, 'getStore'> {
  run<Result>(value: Value, work: () => Result): Result;
}

function synchronous<Value>(): Synchronous<Value> {
  let current: Value | undefined;
  return {
    getStore: () => current,
    run(value, work) {
      const outer = current;
      current = value;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

/** The context of this name. It follows `await` where the runtime can, and synchronous nesting elsewhere. */
export function contextFor<Value>(name: string): Context<Value> {
  // Asked for, not imported, so that a bundler for browsers has nothing to resolve.
  const Storage = (globalThis as Runtime).process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  if (Storage) return shared(name, new Storage<Value>());
  const context = shared(name, synchronous<Value>());
  return {
    getStore: () => context.getStore(),
    run: (value, work, ...args) => context.run(value, () => work(...args)),
  };
}
