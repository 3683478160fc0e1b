// Where a mock's Proxy differs from that of any other layer.
import { type Key, type Layer, MaskingTraps, standInFor } from '../../core/extension.js';

const IDENTITY = Symbol.for('mock');

/** What the traps need to know of a mock. */
interface Known {
  /** Whether the mock shows a frozen, enumerable key that its target lacks. */
  readonly isDistinct: boolean;
  /** The value of that key. */
  readonly identity: symbol;
  /** The methods that have been read. */
  readonly methods: ReadonlyMap<string, unknown>;
  /** What the mock's own rules would give for a ghost, where that is known without asking them. */
  plainGhost(name: string): unknown;
}

class MockTraps extends MaskingTraps {
  constructor(
    layer: Layer,
    private readonly mock: Known,
  ) {
    super(layer);
  }

  // Most methods are read once or twice, so finding and keeping their way through the rules would be most of our cost.
  protected override getKept(standIn: object, key: Key, receiver: unknown): unknown {
    if (this.#isIdentity(standIn, key)) return this.mock.identity;
    return (this.#isOwnGhost(key) && this.mock.plainGhost(key)) || super.getKept(standIn, key, receiver);
  }

  override has(standIn: object, key: Key): boolean {
    return this.#isIdentity(standIn, key) || (!this.#isUnreadPath(key) && super.has(standIn, key));
  }

  override defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    // `Object.freeze` redefines every key, and this one is frozen already.
    if (this.#isIdentity(standIn, key)) return Reflect.defineProperty(standIn, key, descriptor);
    return super.defineProperty(standIn, key, descriptor);
  }

  override getOwnPropertyDescriptor(standIn: object, key: Key): PropertyDescriptor | undefined {
    if (this.#isIdentity(standIn, key)) return Reflect.getOwnPropertyDescriptor(standIn, key);
    return super.getOwnPropertyDescriptor(standIn, key);
  }

  override ownKeys(standIn: object): Key[] {
    const keys = super.ownKeys(standIn);
    return this.#isIdentity(standIn, IDENTITY) ? [...keys.filter((key) => key !== IDENTITY), IDENTITY] : keys;
  }

  // The engine checks what traps say of a frozen key against the stand-in, which gets it here, at the first need.
  #isIdentity(standIn: object, key: Key): boolean {
    if (key !== IDENTITY || !this.mock.isDistinct) return false;
    return Reflect.defineProperty(standIn, key, { value: this.mock.identity, enumerable: true });
  }

  #isOwnGhost(key: Key): key is string {
    const { layer } = this;
    if (typeof key !== 'string' || layer.chain.older || key in layer.target) return false;
    // The rule for spies matches every name. A second step is one that adds it.
    return layer.chain.list.steps(key).length > 1;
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
  return new Proxy(standInFor(layer), new MockTraps(layer, mock));
}
