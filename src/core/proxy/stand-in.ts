import type { Site } from '../dispatch/model.js';
import { LAYER } from '../dispatch/provenance.js';
import { PRINTS_THE_TARGET } from './printing.js';

/**
 * The object to give `new Proxy` in place of a target that rules will contradict. The engine forbids a
 * proxy to hide or replace a frozen member of what it wraps, and a target can be frozen at any time.
 */
export function standInFor(layer: Site): object {
  const { target } = layer;
  // A bound function can be called and constructed, and has no fixed `prototype` to account for.
  const blank = typeof target === 'function' ? function () {}.bind(null) : Array.isArray(target) ? [] : {};
  Reflect.setPrototypeOf(blank, PRINTS_THE_TARGET);
  (blank as Record<symbol, unknown>)[LAYER] = layer;
  return blank;
}

/** Copies to the stand-in what the engine will check a trap's answer against. */
export function mirror(standIn: object, key: string | symbol, shown: PropertyDescriptor | undefined): void {
  if (!shown) Reflect.deleteProperty(standIn, key);
  else if (!shown.configurable || !Reflect.isExtensible(standIn)) Reflect.defineProperty(standIn, key, shown);
}
