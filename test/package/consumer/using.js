// V8 takes no Proxy as a disposer. Only its own `using` shows that, so this file must not be compiled.
import { fn } from '@vitest/spy';
import { around, dynamic } from 'ghost-methods';
import { mocker } from 'ghost-methods/mock';

class Lock {
  #log;
  constructor(log) {
    this.#log = log;
  }
  [Symbol.dispose]() {
    this.#log.push('closed');
  }
  async [Symbol.asyncDispose]() {
    await null;
    this.#log.push('closed later');
  }
}

async function disposals(wrap) {
  const log = [];
  {
    using _lock = wrap(new Lock(log));
  }
  {
    await using _lock = wrap(new Lock(log));
  }
  return log;
}

console.log(
  JSON.stringify({
    dynamic: await disposals((lock) => dynamic(lock, [])),
    around: await disposals((lock) => dynamic(lock, [around(/./, ({ next }) => next())])),
    onTarget: await disposals((lock) => dynamic(lock, [], { receiver: 'target' })),
    spy: await disposals((lock) => mocker(fn).spy(lock)),
  }),
);
