import { shared } from '../core/support/shared.js';

/** A value that follows the code started under it: the part of `AsyncLocalStorage` that is used here. */
export interface Context<Value> {
  getStore(): Value | undefined;
  run<Result>(value: Value, work: () => Result): Result;
}

interface Runtime {
  process?: {
    getBuiltinModule?: (id: string) => { AsyncLocalStorage?: new <Value>() => Context<Value> } | undefined;
  };
}

function synchronous<Value>(): Context<Value> {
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
  return shared(name, Storage ? new Storage<Value>() : synchronous<Value>());
}
