import { MaskingLayer } from '../core/proxy/masking-layer.js';
import { recorderAt } from './recorder.js';

type Key = string | symbol;

const IDENTITY = Symbol.for('mock');

/**
 * Shows one more key than the target has. Runners compare objects by their keys, and would find any two
 * mocks equal. The key is not on the target, since `spy` must not change that.
 */
export class MockLayer extends MaskingLayer {
  get #identity(): symbol | undefined {
    return recorderAt(this)?.identity;
  }

  protected override lookUp(standIn: object, key: Key, receiver: unknown): unknown {
    return key === IDENTITY ? this.#identity : super.lookUp(standIn, key, receiver);
  }

  override has(standIn: object, key: Key): boolean {
    return key === IDENTITY ? !!this.#identity : super.has(standIn, key);
  }

  override defineProperty(standIn: object, key: Key, descriptor: PropertyDescriptor): boolean {
    // `Object.freeze` redefines every key, and this one is frozen already.
    if (key === IDENTITY) return Reflect.defineProperty(standIn, key, descriptor);
    return super.defineProperty(standIn, key, descriptor);
  }

  override ownKeys(standIn: object): Key[] {
    const keys = super.ownKeys(standIn).filter((key) => key !== IDENTITY);
    return this.#identity ? [...keys, IDENTITY] : keys;
  }

  protected override own(key: Key): PropertyDescriptor | undefined {
    if (key !== IDENTITY) return super.own(key);
    return (
      this.#identity && { value: this.#identity, enumerable: true, writable: false, configurable: false }
    );
  }
}
