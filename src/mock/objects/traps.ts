// Where a mock's Proxy differs from that of any other layer.
import { type Key, type Layer, MaskingTraps, standInFor } from '../../core/extension.js';

const IDENTITY = Symbol.for('mock');

/** What the traps need to know of a mock. */
interface Known {
  /** The value of a frozen, enumerable key that the mock shows, though its target lacks it. */
  readonly identity: symbol | undefined;
  /** The methods that have been read. */
  readonly methods: ReadonlyMap<string, unknown>;
}

class MockTraps extends MaskingTraps {
  constructor(
    layer: Layer,
    private readonly mock: Known,
  ) {
    super(layer);
  }

  override has(standIn: object, key: Key): boolean {
    return this.#isIdentity(key) || (!this.#isUnreadPath(key) && super.has(standIn, key));
  }

  override defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    // `Object.freeze` redefines every key, and this one is frozen already.
    if (this.#isIdentity(key)) return Reflect.defineProperty(standIn, key, descriptor);
    return super.defineProperty(standIn, key, descriptor);
  }

  override ownKeys(standIn: object): Key[] {
    const keys = super.ownKeys(standIn);
    return this.mock.identity ? [...keys.filter((key) => key !== IDENTITY), IDENTITY] : keys;
  }

  #isIdentity(key: Key): boolean {
    return key === IDENTITY && this.mock.identity !== undefined;
  }

  // lodash and its like follow a path such as `till.cash` only if the whole of it is not `in` the object.
  #isUnreadPath(key: Key): boolean {
    return (
      typeof key === 'string' &&
      /[.[]/.test(key) &&
      !this.mock.methods.has(key) &&
      !(key in this.layer.target)
    );
  }
}

/** Makes the Proxy of a mock, or of a layer over one. */
export function mockProxy(layer: Layer, mock: Known): object {
  const standIn = standInFor(layer);
  if (mock.identity) Reflect.defineProperty(standIn, IDENTITY, { value: mock.identity, enumerable: true });
  return new Proxy(standIn, new MockTraps(layer, mock));
}
