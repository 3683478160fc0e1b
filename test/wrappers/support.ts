import { around, dynamic } from 'ghost-methods';

/** An object whose `run(work)` returns what `work` does, under the handlers. */
export const running = (...handlers: any[]): any =>
  dynamic(
    { run: (work: any) => work() },
    handlers.map((handler) => around('run', handler)),
  );

export const fail = (error: unknown) => () => {
  throw error;
};

/** A promise that starts its work when `then` is first called, as a postgres.js query does. */
export class Lazy extends Promise<unknown> {
  #work: () => unknown;
  #outcome: Promise<unknown> | undefined;
  #label = 'none';

  constructor(work: () => unknown) {
    super((resolve) => resolve(null));
    this.#work = work;
  }
  #start() {
    return (this.#outcome ??= (async () => this.#work())());
  }
  override then(onValue?: any, onError?: any): any {
    return this.#start().then(onValue, onError);
  }
  override finally(onEnd?: any) {
    return this.#start().finally(onEnd);
  }
  get label() {
    return this.#label;
  }
  set label(label) {
    this.#label = label;
  }
  named(label: string) {
    this.#label = label;
    return this;
  }
  async boxed() {
    return { value: await this.#start() };
  }
  async cancel() {}
  async *[Symbol.asyncIterator]() {
    yield* (await this.#start()) as unknown[];
  }
}

/** A standard promise with methods that hold it in a closure, as ky's has. */
export function extended(work: () => unknown): any {
  const promise = (async () => work())();
  return Object.assign(promise, {
    boxed: async () => ({ value: await promise }),
    onError: (listener: any) => void promise.catch(listener),
    abort() {},
  });
}

export const RICH: [string, (work: () => unknown) => any][] = [
  ['a lazy promise', (work) => new Lazy(work)],
  ['an extended promise', extended],
];
