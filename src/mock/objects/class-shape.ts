import { isClass, isMethod } from '../../core/support/reflect.js';
import { dynamic, hide } from '../../index.js';
import { isSpy } from '../spies/runner.js';

/** What a mock takes from a class. */
export interface ClassShape {
  /** Inherits from the class, for `instanceof`, but lets none of its code run. */
  readonly prototype: object;
  readonly methods: readonly string[];
  /** Its methods and its accessors. */
  readonly names: readonly string[];
  /** Whether the mock also has every other name. */
  readonly isOpen?: boolean;
}

// As spies that return nothing, these would hang `await` and empty `JSON.stringify`.
const MISLEADING = ['then', 'toJSON'];

/** Whether an object is the `prototype` of a class. */
export function isPrototype(object: object): boolean {
  const type: unknown = Reflect.getOwnPropertyDescriptor(object, 'constructor')?.value;
  return isClass(type) && type.prototype === object;
}

/** What a prototype holds beside the code of its class: data, and the spies of a class that a runner has mocked. */
export function valuesOn(prototype: object): object {
  const kept = Reflect.ownKeys(prototype).flatMap((key) => {
    const own = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    const isCode = key === 'constructor' || !('value' in own) || (isMethod(own.value) && !isSpy(own.value));
    return isCode ? [] : [[key, own] as const];
  });
  return Object.defineProperties({}, Object.fromEntries(kept));
}

/** Reads the members of a class. Neither its constructor nor any getter runs. */
export function shapeOf(type: { prototype: object }): ClassShape {
  const members = new Map<string | symbol, unknown>();
  for (let holder: object | null = type.prototype; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!members.has(key)) members.set(key, Reflect.getOwnPropertyDescriptor(holder, key)!.value);
    }
  }

  const cover = Object.create(type.prototype) as object;
  const names: string[] = [];
  for (const key of members.keys()) {
    if (typeof key === 'string' && !(key in Object.prototype)) names.push(key);
    else if (key !== 'constructor') {
      const plain = Reflect.getOwnPropertyDescriptor(Object.prototype, key);
      Reflect.defineProperty(cover, key, plain ?? { value: undefined, writable: true });
    }
  }
  return {
    prototype: dynamic(cover, [hide(names)], { receiver: 'proxy' }),
    methods: names.filter((name) => isMethod(members.get(name)) && !MISLEADING.includes(name)),
    names,
  };
}
