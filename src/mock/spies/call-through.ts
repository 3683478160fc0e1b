// A spy that takes a real function's place is used as that function is: read, constructed and promisified.
import { showThrough } from '../../core/extension.js';
import { isClass, isObject, type Method } from '../../core/support/reflect.js';
import { constructFor, type Runner, type RunnerSpy } from './runner.js';
import { stubbable } from './stubs.js';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

/** The callbacks that `promisified` has passed to a spy, each with the call to make if no stub takes it. */
type Diversions = WeakMap<object, () => unknown>;

// Node's own form of a function such as `execFile` would go past the spy. This one is recorded and can be stubbed.
function promisified(spy: RunnerSpy, realForm: Method, diversions: Diversions): Method {
  return function (...args) {
    let realResult: unknown;
    const stubbed = new Promise((resolve, reject) => {
      const callback = (error: Error | null, value: unknown): void =>
        error ? reject(error) : resolve(value);
      diversions.set(callback, () => (realResult = realForm.apply(this, args)));
      const result = spy.call(this, ...args, callback);
      if (result !== realResult && isObject(result) && 'then' in result) resolve(result);
    });
    return realResult ?? stubbed;
  };
}

/** A spy that calls through to a real function until it is stubbed. */
export class CallThrough {
  readonly spy: RunnerSpy;
  readonly #diversions: Diversions = new WeakMap();
  readonly #fallback: Method;
  #real!: Method;
  #proceed!: Method;
  /** The keys that the spy has only for the real function's sake. */
  #borrowed: PropertyKey[] = [];

  /** `proceed` calls `real`, through any rules that lie between. */
  constructor(runner: Runner, name: string, real: Method, proceed: Method = real) {
    const callThrough = this.#callThrough.bind(this);
    this.#fallback = function (...args) {
      return callThrough(this, args, new.target);
    };
    this.spy = stubbable(runner, name, this.#fallback);
    this.turnTo(real, proceed);
  }

  /** Turns to another function. The spy and its calls stay. */
  turnTo(real: Method, proceed: Method): void {
    this.#proceed = proceed;
    if (real === this.#real) return;
    this.#real = real;

    const { spy } = this;
    for (const key of this.#borrowed) Reflect.deleteProperty(spy, key);
    const own = new Set(Reflect.ownKeys(spy));
    const realForm: unknown = Reflect.get(real, PROMISIFY);
    const define = (key: PropertyKey, value: unknown): void =>
      void Reflect.defineProperty(spy, key, { value, writable: true, configurable: true });
    if (typeof realForm === 'function')
      define(PROMISIFY, promisified(spy, realForm as Method, this.#diversions));
    if (isClass(real)) {
      // The spy's is an heir, since Vitest 5 makes that object inherit from its implementation's.
      this.#fallback.prototype = real.prototype as object;
      spy.prototype = Object.create(real.prototype as object) as object;
    }
    define(Symbol.hasInstance, (value: unknown) => this.#hasInstance(value));
    define('length', real.length);
    showThrough(spy, real);
    this.#borrowed = Reflect.ownKeys(spy).filter((key) => !own.has(key));
  }

  // Jest, Bun and Vitest 3 do not construct an implementation. They call it on a blank instance of the spy.
  #isBlank(value: unknown): boolean {
    return isObject(value) && Reflect.getPrototypeOf(value) === this.spy.prototype;
  }

  #hasInstance(value: unknown): boolean {
    // After a reset Jest would not call through for what it takes for an instance.
    if (this.#isBlank(value)) return this.spy.getMockImplementation() !== undefined;
    return isClass(this.#real) && value instanceof this.#real;
  }

  #callThrough(self: unknown, args: unknown[], newTarget: Method | undefined): unknown {
    const real = this.#real;
    const diversion = this.#diversions.get(args.at(-1) as object);
    if (diversion) return diversion();
    if (!isClass(real) || !(newTarget || this.#isBlank(self))) return this.#proceed.apply(self, args);

    const made = constructFor(this.spy, real, args, newTarget);
    const { instances } = this.spy.mock;
    if (instances.includes(self)) instances[instances.indexOf(self)] = made;
    return made;
  }
}
